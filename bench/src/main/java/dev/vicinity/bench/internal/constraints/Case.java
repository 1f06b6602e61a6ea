package dev.vicinity.bench.internal.constraints;

import dev.vicinity.bench.internal.constraints.Modeller.Strength;
import java.util.function.Function;

/** A constraint at one strength, with its family of instances and what Choco offers for it. */
@SuppressWarnings("ImmutableEnumChecker") // The functions and the records hold no state.
public enum Case {
  CUMULATIVE(Planter::cumulative, Peer.own("graph-based, NAIVETIME", 10_000)),
  ALLDIFFERENT_FC(planter -> planter.allDifferent(Strength.FORWARD), Peer.own("FC", 100_000)),
  ALLDIFFERENT_BC(planter -> planter.allDifferent(Strength.BOUNDS), Peer.own("BC", 100_000)),
  ALLDIFFERENT_AC(planter -> planter.allDifferent(Strength.ARC), Peer.own("AC", 10_000)),
  SOMEDIFFERENT(Planter::someDifferent, Peer.standIn("a disequality for each link", 100_000)),
  DISJUNCTIVE(Planter::disjunctive, Peer.standIn("graph-based cumulative of capacity 1", 10_000)),
  DIFFN(Planter::diffn, Peer.own("graph-based, without the redundant cumulatives", 10_000)),
  GEOST(Planter::geost, Peer.NONE),
  GCC(Planter::cardinality, Peer.own("counting, which is weaker than flow", 100_000)),
  BINPACKING(Planter::binPacking, Peer.own("loads from 0 to the capacity", 10_000));

  /**
   * Choco's side of a case.
   *
   * @param standIn whether Choco lacks the constraint and runs a weaker model, which has no target
   * @param mostItems the largest of the default sizes that it sets up in about 15 s and 8 GB
   */
  record Peer(String settings, boolean standIn, int mostItems) {
    static final Peer NONE = new Peer("no such constraint", false, 0);

    static Peer own(String settings, int mostItems) {
      return new Peer(settings, false, mostItems);
    }

    static Peer standIn(String model, int mostItems) {
      return new Peer("no such constraint; the weaker stand-in is " + model, true, mostItems);
    }
  }

  private final Function<Planter, Instance> family;

  final Peer peer;

  Case(Function<Planter, Instance> family, Peer peer) {
    this.family = family;
    this.peer = peer;
  }

  /** Plants an instance. */
  public Instance instance(int items, long seed) {
    return family.apply(new Planter(items, seed));
  }
}
