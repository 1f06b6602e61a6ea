package dev.vicinity.solver;

/** How the solver looks for solutions. */
public enum Search {
  /** Everything the solver has: constructive schedules, their improvement, and complete search. */
  AUTO,
  /** Plain depth-first search: tasks in the model's order, earliest start first. */
  INPUT_ORDER,
  /** Plain depth-first search: the task that can start first, earliest start first. */
  SMALLEST
}
