package dev.vicinity.solver.internal.model;

/**
 * How resources are filtered.
 *
 * @param disjunctive whether tasks that cannot overlap get the disjunctive rules where those pay
 * @param energy whether they use the energy rules
 * @param stateless whether time-tabling sweeps each subset afresh, as the paper's does
 * @param wakesOpen whether a change counts if it leaves a task with no compulsory part
 * @param wakesPart whether one counts if it leaves a task open, with a compulsory part
 * @param thrifty whether even a declared disjunctive is only time-tabled where its rules do not pay
 * @param strength how much is done for a resource that runs several tasks at once
 */
public record Rules(
    boolean disjunctive,
    boolean energy,
    boolean stateless,
    boolean wakesOpen,
    boolean wakesPart,
    boolean thrifty,
    Strength strength) {
  /** What such a resource gets beside time-tabling, if the disjunctive rules are on. */
  public enum Strength {
    NOTHING,
    /** The disjunctive rules, on its tasks that cannot overlap. */
    CLIQUES,
    /** Those, and if it is small, a wider clique and time-table edge finding. */
    EDGE_FINDING
  }

  public static final Rules TIMETABLE =
      new Rules(false, false, false, true, true, false, Strength.NOTHING);

  /** The same rules, skipping no change. */
  public Rules unconditional() {
    return new Rules(disjunctive, energy, stateless, true, true, thrifty, strength);
  }

  /**
   * The rules for a learning search, whose nogoods make up for the strong ones if it lacks them.
   */
  public Rules forLearning(boolean strong) {
    return new Rules(
        disjunctive,
        energy,
        stateless,
        true,
        true,
        false,
        strong ? Strength.EDGE_FINDING : Strength.NOTHING);
  }

  /** The rules for the one pass at the root of an automatic search. */
  public Rules forRoot() {
    return new Rules(disjunctive, energy, stateless, true, true, disjunctive, strength);
  }
}
