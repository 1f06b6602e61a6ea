package dev.vicinity.solver.internal.improve.genetic;

import org.jspecify.annotations.Nullable;

/**
 * Turns orders of tasks into justified schedules for one lane, and offers each better solution to
 * the lane's incumbent. A method returns null if the schedule is not worth keeping.
 */
interface Decoder {
  /** In how many directions of time it takes lists: forward only, or backward too. */
  int directions();

  /** Justifies the starts of a solution. */
  @Nullable Individual adopt(int[] starts, long longest);

  /** Schedules by priority, the lowest first. A makespan above the longest is of no use. */
  @Nullable Individual fromPriorities(int[] priority, long longest);

  /** Schedules a list that came from a parent. It may change the list. */
  @Nullable Individual fromList(int direction, int[] list, Individual parent, long longest);
}
