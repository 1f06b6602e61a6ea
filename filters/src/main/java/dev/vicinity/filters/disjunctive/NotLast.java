package dev.vicinity.filters.disjunctive;

import static dev.vicinity.filters.disjunctive.Windows.NEVER;

/**
 * If some tasks cannot all end by another's latest start, that one is not the last of them. So it
 * ends by the latest of their starts. The mirror image is not-first. O(k log k), from Vilím, "O(n
 * log n) Filtering Algorithms for Unary Resource Constraint" (2004).
 *
 * <p>One pass lowers every end that the rule can lower, though perhaps not all the way. A row of
 * zero length takes its turn like any other.
 */
final class NotLast {
  private final RowSet rivals = new RowSet();

  void apply(Windows windows) {
    rivals.clear(windows);
    int lastToStart = -1;
    long lastStart = NEVER;
    long secondLastStart = NEVER;
    int next = 0;
    for (int i = 0; i < windows.size; i++) {
      int row = windows.byLatestEnd[i];
      while (next < windows.size
          && windows.latestStart[windows.byLatestStart[next]] < windows.latestEnd[row]) {
        int rival = windows.byLatestStart[next++];
        if (windows.sure[rival]) {
          rivals.add(windows, rival);
          lastToStart = rival;
          secondLastStart = lastStart;
          lastStart = windows.latestStart[rival];
        }
      }
      long start = windows.latestStart[row];
      if (rivals.endWithout(windows, row, start) > start) {
        windows.lowerEnd(row, row == lastToStart ? secondLastStart : lastStart);
      }
    }
  }
}
