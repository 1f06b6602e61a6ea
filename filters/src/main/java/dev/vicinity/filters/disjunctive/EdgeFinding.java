package dev.vicinity.filters.disjunctive;

import it.unimi.dsi.fastutil.longs.LongArrays;

/**
 * The tasks that are due by some time must be able to end by then: that is the overload check. If
 * they cannot once another task joins them, that one comes after them all. O(k log k), from Vilím,
 * Barták and Čepek, "Unary Resource Constraint with Optional Activities" (2004).
 *
 * <p>A row that is not sure and would cause an overload is pushed out of its window. A row of zero
 * length takes its turn like any other.
 */
final class EdgeFinding {
  private final ThetaLambdaTree due = new ThetaLambdaTree();

  /**
   * For each place in the order of deadlines, the end of the sure rows up to it, run in that order.
   */
  private long[] scheduleEnds = new long[0];

  /** Returns false on an overload. */
  boolean apply(Windows windows) {
    if (!isTight(windows)) {
      return true;
    }
    due.fill(windows);
    for (int i = windows.size - 1; i >= 0; i--) {
      int row = windows.byLatestEnd[i];
      if (!windows.sure[row]) {
        continue;
      }
      long deadline = windows.latestEnd[row];
      if (due.end() > deadline) {
        return false;
      }
      while (due.greyEnd() > deadline) {
        windows.raiseStart(due.removeWorstGrey(), due.end());
      }
      due.makeGrey(row);
    }
    return true;
  }

  /**
   * False if the rule can find nothing, in O(k). Running the tasks that are due in order of
   * deadline is a schedule. If it ends in time, another task is pushed only if it may start before
   * that schedule ends and does not fit after it.
   */
  private boolean isTight(Windows windows) {
    scheduleEnds = LongArrays.grow(scheduleEnds, windows.size, 0);
    long end = Windows.NEVER;
    long firstStart = Long.MAX_VALUE;
    long longest = 0;
    for (int i = 0; i < windows.size; i++) {
      int row = windows.byLatestEnd[i];
      if (windows.sure[row]) {
        end = Math.max(end, windows.earliestStart[row]) + windows.length[row];
        scheduleEnds[i] = end;
      } else {
        firstStart = Math.min(firstStart, windows.startFrom[row]);
        longest = Math.max(longest, windows.length[row]);
      }
    }
    for (int i = windows.size - 1; i >= 0; i--) {
      int row = windows.byLatestEnd[i];
      if (windows.sure[row]) {
        if (scheduleEnds[i] + (firstStart < scheduleEnds[i] ? longest : 0)
            > windows.latestEnd[row]) {
          return true;
        }
        firstStart = Math.min(firstStart, windows.startFrom[row]);
        longest = Math.max(longest, windows.length[row]);
      }
    }
    return false;
  }
}
