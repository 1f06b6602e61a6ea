package dev.vicinity.solver.internal.improve.region;

/**
 * A span of time [from, to) around a spot. The tasks that lie wholly in it may move within it, so
 * regions that do not overlap share no load. The spot is to lose its overloads. In the margins on
 * either side an overload may stay, but may not grow.
 */
record Region(int from, int to, Spot spot) {
  /** Whether a task that runs at these times is free to move. */
  boolean holds(int start, int end) {
    return start >= from && start < to && end <= to;
  }
}
