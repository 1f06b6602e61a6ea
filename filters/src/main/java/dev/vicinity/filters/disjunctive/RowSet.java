package dev.vicinity.filters.disjunctive;

import static dev.vicinity.filters.disjunctive.Windows.NEVER;

/**
 * A growing set of rows, and the earliest that they can all end. Running them in the order they
 * came is a schedule, whose end settles most questions at once. The rest are put to a {@link
 * ThetaTree}, or with few rows to a scan, which costs less than keeping a tree.
 */
final class RowSet {
  private static final int MOST_SCANNED = 16;

  private final ThetaTree tree = new ThetaTree();
  private int members;
  private long scheduleEnd;

  void clear(Windows windows) {
    members = 0;
    scheduleEnd = NEVER;
    if (windows.size > MOST_SCANNED) {
      tree.clear(windows.size);
    }
  }

  void add(Windows windows, int row) {
    scheduleEnd = after(scheduleEnd, windows, row);
    if (windows.size > MOST_SCANNED) {
      tree.add(windows, row);
    } else {
      members |= 1 << row;
    }
  }

  /** The later of a time and the end of the set less one row, which need not be in it. */
  long endWithout(Windows windows, int row, long time) {
    if (scheduleEnd <= time) {
      return time;
    }
    if (windows.size > MOST_SCANNED) {
      return tree.end() <= time ? time : Math.max(time, tree.endWithout(row));
    }
    long end = NEVER;
    for (int rest = members & ~(1 << row); rest != 0; rest &= rest - 1) {
      end = after(end, windows, Integer.numberOfTrailingZeros(rest));
    }
    return Math.max(time, end);
  }

  private static long after(long time, Windows windows, int row) {
    return Math.max(time, windows.earliestStart[row]) + windows.length[row];
  }
}
