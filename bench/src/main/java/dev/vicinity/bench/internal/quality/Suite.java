package dev.vicinity.bench.internal.quality;

import static dev.vicinity.bench.internal.quality.Criterion.shown;
import static dev.vicinity.bench.internal.quality.Criterion.target;
import static dev.vicinity.bench.internal.quality.Measure.ANSWERED;
import static dev.vicinity.bench.internal.quality.Measure.ENERGY_GAP;
import static dev.vicinity.bench.internal.quality.Measure.FIRST;
import static dev.vicinity.bench.internal.quality.Measure.GAP;
import static dev.vicinity.bench.internal.quality.Measure.OWN_GAP;
import static dev.vicinity.bench.internal.quality.Measure.PEAK;
import static dev.vicinity.bench.internal.quality.Measure.PROVED;
import static dev.vicinity.bench.internal.quality.Measure.SECONDS;
import static dev.vicinity.bench.internal.quality.Measure.WORST_ENERGY_GAP;

import dev.vicinity.bench.internal.contest.Entrant;
import dev.vicinity.bench.internal.quality.Roster.Listed;
import dev.vicinity.bench.internal.quality.Roster.Seeded;
import dev.vicinity.formats.internal.generate.Family;
import java.util.List;
import java.util.Locale;

/** A named set of instances, with its time for each and its targets. */
@SuppressWarnings("ImmutableEnumChecker") // Records, and a list that cannot change.
enum Suite {
  NARROW(
      new Seeded(Family.NARROW, 20_000, 10),
      10,
      target(WORST_ENERGY_GAP, 5),
      shown(ENERGY_GAP),
      shown(PEAK)),
  WIDE(new Seeded(Family.WIDE, 20_000, 10), 10, target(PEAK, 90), shown(ENERGY_GAP)),
  NARROW_MILLION(
      new Seeded(Family.NARROW, 1_000_000, 1), 30, target(FIRST, 5), target(ENERGY_GAP, 8)),
  WIDE_MILLION(new Seeded(Family.WIDE, 1_000_000, 1), 30, target(FIRST, 5), target(ENERGY_GAP, 15)),
  ONE_RESOURCE(new Listed("rcpsp", "one-resource/"), 10, target(WORST_ENERGY_GAP, 1)),
  J30(new Listed("rcpsp", "j30/"), 5, target(GAP, 0.1), target(PROVED, 85)),
  J60(new Listed("rcpsp", "j60/"), 5, shown(GAP), shown(PROVED)),
  J120(new Listed("rcpsp", "j120/"), 5, target(GAP, 2), shown(PROVED)),
  RG300(new Listed("rcpsp", "RG300/"), 10, target(GAP, 1.5), shown(PROVED)),
  RCPSP_MAX(new Listed("rcpsp", "max/j[13]0/"), 5, target(PROVED, 90), shown(GAP)),
  MAX_LARGE(
      new Listed("rcpsp/max-large", ""), 10, target(ANSWERED, 100), shown(PROVED), shown(GAP)),
  TABLE2(new Listed("jobshop", "jsplib/" + Suite.PAPER), 60, target(PROVED, 100), shown(SECONDS)),
  JSPLIB(new Listed("jobshop", "jsplib/(?!" + Suite.PAPER + ")"), 5, target(GAP, 3), shown(PROVED)),
  TA100(new Listed("jobshop", "large-ta/tai_j100_m100_"), 30, target(GAP, 12)),
  TA1000(new Listed("jobshop", "large-ta/tai_j1000_m1000_"), 30, target(FIRST, 5), target(GAP, 12)),
  STRIPS(new Listed("packing", "strip/"), 5, target(GAP, 6), shown(OWN_GAP), shown(PROVED)),
  BINS(new Listed("packing", "bin1d/"), 5, target(GAP, 1.5), shown(PROVED)),
  COLOURING(new Listed("coloring", ""), 5, target(GAP, 4), shown(PROVED));

  /** The job shops of the paper's Table 2. */
  private static final String PAPER = "(abz6|la0[1-5]|ft06|ft10),";

  final Roster roster;
  final double seconds;
  final List<Criterion> criteria;

  Suite(Roster roster, double seconds, Criterion... criteria) {
    this.roster = roster;
    this.seconds = seconds;
    this.criteria = List.of(criteria);
  }

  /** CP-SAT has no model of the packing sets. */
  boolean admits(Entrant entrant) {
    return entrant == Entrant.VICINITY || !List.of(STRIPS, BINS, COLOURING).contains(this);
  }

  /** The small heap binds only Vicinity: CP-SAT works in native memory, which has its own limit. */
  List<String> flags(Entrant entrant) {
    boolean million = List.of(NARROW_MILLION, WIDE_MILLION, TA1000).contains(this);
    return million && entrant == Entrant.VICINITY ? List.of("-Xmx2g") : List.of();
  }

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
