package dev.vicinity.solver.internal.search;

/** Chooses the task to start next. */
interface TaskOrder {
  int NONE = -1;

  /** A present task whose start is not fixed, or {@link #NONE}. */
  int next(int depth);

  /** Tells that the search is back at the node where a task was chosen. */
  void undo(int task, int depth);
}
