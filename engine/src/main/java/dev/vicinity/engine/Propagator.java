package dev.vicinity.engine;

/**
 * A small constraint that narrows domains directly, on the engine's thread. Propagators reach their
 * fixpoint before each wave. One costs a few words where a {@link Rule} costs kilobytes, but it is
 * neither decomposed nor run in parallel. An instance belongs to one engine.
 */
public interface Propagator extends Explainer {
  /** A kind of change to a variable. */
  enum Change {
    /** One value is left. */
    FIXED,
    /** The least value rose. */
    MIN,
    /** The greatest value fell. */
    MAX,
    /** Either bound moved. */
    BOUNDS,
    /** Any value was removed. */
    ANY
  }

  /** Takes the changes that should wake a propagator. */
  @FunctionalInterface
  interface Watches {
    /** Wakes the propagator on a kind of change to a variable. */
    void add(int variable, Change change);

    /**
     * Wakes the propagator on a move of either bound that leaves one variable's minimum more than a
     * gap above another's maximum. It may be woken sooner.
     */
    default void addGap(int high, int low, long gap) {
      add(high, Change.MIN);
      add(low, Change.MAX);
    }

    /**
     * Wakes the propagator on a change that leaves a variable without a value, or with it alone. It
     * may be woken sooner.
     */
    default void addValue(int variable, long value) {
      add(variable, Change.ANY);
    }
  }

  /**
   * Says what it watches. Called once, when it is posted. In a live engine it must watch every
   * variable that it reads or narrows, for some kind of change, since any may widen.
   */
  void watch(Domains domains, Watches watches);

  /**
   * Removes values that belong to no solution, and returns false on failure. It runs once when
   * posted and then after each watched change, its own included. Once its variables are all fixed,
   * it must fail unless the constraint holds.
   */
  boolean propagate(Store store);
}
