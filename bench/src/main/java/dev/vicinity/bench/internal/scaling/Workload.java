package dev.vicinity.bench.internal.scaling;

import dev.vicinity.bench.internal.constraints.Case;
import java.util.Locale;
import java.util.function.BiFunction;

/** What the scaling benchmark propagates. */
@SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
enum Workload {
  TIGHT(1.75, (items, seed) -> new Plant(items, seed, false)),
  LONG_TASKS(1.75, (items, seed) -> new Plant(items, seed, false).stretched(100)),
  STATELESS(1.7, (items, seed) -> new Plant(items / 4, seed, true)),
  ALLDIFFERENT(1.7, planted(Case.ALLDIFFERENT_BC, 1)),
  DIFFN(1.7, planted(Case.DIFFN, 4)),
  JOB_SHOP(1.5, Shop::new),
  ALLDIFFERENT_FC(0, planted(Case.ALLDIFFERENT_FC, 4)),
  ALLDIFFERENT_AC(0, planted(Case.ALLDIFFERENT_AC, 4)),
  SOMEDIFFERENT(0, planted(Case.SOMEDIFFERENT, 4)),
  DISJUNCTIVE(0, planted(Case.DISJUNCTIVE, 4)),
  GEOST(0, planted(Case.GEOST, 4)),
  GCC(0, planted(Case.GCC, 4)),
  BINPACKING(0, planted(Case.BINPACKING, 4));

  /** The speed-up wanted of two threads at full size, or 0 for none. */
  final double target;

  private final BiFunction<Integer, Long, Site> sites;

  Workload(double target, BiFunction<Integer, Long, Site> sites) {
    this.target = target;
    this.sites = sites;
  }

  /** The dearer workloads take a quarter of the items, so that all have laps of a like length. */
  Site site(int items, long seed) {
    return sites.apply(items, seed);
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static BiFunction<Integer, Long, Site> planted(Case constraint, int divisor) {
    return (items, seed) -> new Planted(constraint.instance(Math.max(1, items / divisor), seed));
  }
}
