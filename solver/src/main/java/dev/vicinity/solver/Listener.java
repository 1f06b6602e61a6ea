package dev.vicinity.solver;

/**
 * Hears of a solve's progress, on the thread that called the solver, which waits for it. The calls
 * and their order are the same on any number of threads. What a listener throws ends the solve and
 * reaches the caller.
 */
@FunctionalInterface
public interface Listener {
  /** The first solution, or a better one. The result can be kept. */
  void onSolution(Result soFar);

  /** A higher bound on the objective. There may be no solution yet. */
  default void onBound(Result soFar) {}
}
