package dev.vicinity.solver;

/** How a solve ended. */
public enum Status {
  /** There is a solution, and it is proved that none is better. */
  OPTIMAL,
  /** There is a solution: the best found, or the first when the model has no objective. */
  FEASIBLE,
  /** It is proved that there is no solution. */
  INFEASIBLE,
  /** A limit or a cancellation came before any solution or proof. */
  UNKNOWN
}
