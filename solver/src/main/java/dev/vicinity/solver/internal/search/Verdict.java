package dev.vicinity.solver.internal.search;

/** How a turn of a learning search ended. */
public enum Verdict {
  SOLVED,
  /** No solution meets the assumptions. */
  REFUTED,
  /** Its allowance ran out. */
  UNDECIDED
}
