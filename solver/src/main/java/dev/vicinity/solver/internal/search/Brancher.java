package dev.vicinity.solver.internal.search;

/**
 * Splits a node of the search in two. A decision is a pair of ints whose first is not negative. A
 * depth is the number of decisions taken above a node; a refutation stays at its decision's depth.
 */
interface Brancher {
  /** Every variable's least value gives a solution. */
  long SOLVED = -1;

  /** The node has no solution that the search still needs. */
  long DEAD_END = -2;

  /** Decides nothing. */
  Brancher NONE =
      new Brancher() {
        @Override
        public long next(int depth) {
          return SOLVED;
        }

        @Override
        public void take(long decision) {}

        @Override
        public void undo(long decision, int depth) {}

        @Override
        public void refute(long decision, int depth) {}
      };

  /** The decision for a node at its fixpoint, or {@link #SOLVED}, or {@link #DEAD_END}. */
  long next(int depth);

  /** Posts a decision. */
  void take(long decision);

  /** Posts again a decision that is still on the path, and changes nothing else. */
  default void retake(long decision, int depth) {
    take(decision);
  }

  /** Tells that the search is back at the node where a decision was made. */
  void undo(long decision, int depth);

  /** Posts the opposite of the decision just undone. */
  void refute(long decision, int depth);

  /**
   * Asked at each dead end: whether to go back to the root instead of to the last decision. The
   * search stays complete as long as the stretches between restarts grow without limit.
   */
  default boolean restarts(int depth) {
    return false;
  }
}
