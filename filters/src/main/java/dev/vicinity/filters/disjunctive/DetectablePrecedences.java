package dev.vicinity.filters.disjunctive;

import static dev.vicinity.filters.disjunctive.Windows.NEVER;

/**
 * A task that cannot end by another's latest start comes after it. So it starts no earlier than all
 * such tasks can end. O(k log k), from Vilím, "O(n log n) Filtering Algorithms for Unary Resource
 * Constraint" (2004).
 *
 * <p>This is the rule that rejects two fixed tasks in each other's way. A row of zero length takes
 * its turn like any other.
 */
final class DetectablePrecedences {
  private final RowSet before = new RowSet();

  void apply(Windows windows) {
    before.clear(windows);
    // A task of variable duration may have to end later than its least length tells the set.
    int lastToEnd = -1;
    long lastEnd = NEVER;
    long secondLastEnd = NEVER;
    int next = 0;
    for (int i = 0; i < windows.size; i++) {
      int row = windows.byEarliestEnd[i];
      for (; next < windows.size; next++) {
        int other = windows.byLatestStart[next];
        if (windows.latestStart[other] >= windows.earliestEnd[row]) {
          break;
        }
        if (windows.sure[other]) {
          before.add(windows, other);
          long end = windows.earliestEnd[other];
          secondLastEnd = Math.max(secondLastEnd, Math.min(lastEnd, end));
          lastToEnd = end > lastEnd ? other : lastToEnd;
          lastEnd = Math.max(lastEnd, end);
        }
      }
      windows.raiseStart(row, row == lastToEnd ? secondLastEnd : lastEnd);
      windows.raiseStart(row, before.endWithout(windows, row, windows.startFrom[row]));
    }
  }
}
