package dev.vicinity.filters.disjunctive;

import dev.vicinity.filters.internal.SortBuffer;

/**
 * The time windows of some tasks, seen in one direction of time, and what the rules deduce of them.
 * Rows are in order of earliest start, so a row is also a leaf of the trees. Owned by one thread.
 *
 * <p>A row that is not sure may turn out to need no turn. Its window is the one it has if it does
 * need one. Rules deduce bounds for such a row, and never from it.
 */
final class Windows {
  /** Before every time, even after all durations are added to it. */
  static final long NEVER = Long.MIN_VALUE / 2;

  /** The other orders are close to that of the rows, which suits an insertion sort. */
  private static final int INSERTION_UP_TO = 64;

  int size;
  final long[] earliestStart;
  final long[] latestStart;
  final long[] earliestEnd;
  final long[] latestEnd;
  final long[] length;
  final boolean[] sure;

  final int[] byLatestStart;
  final int[] byEarliestEnd;
  final int[] byLatestEnd;

  /** The deduced bounds. They are kept apart, so that the orders hold for every rule. */
  final long[] startFrom;

  final long[] endBy;

  /** In a mirror image, the row that each row of the original has become. */
  private final int[] image;

  private final SortBuffer buffer = new SortBuffer();

  Windows(int capacity) {
    earliestStart = new long[capacity];
    latestStart = new long[capacity];
    earliestEnd = new long[capacity];
    latestEnd = new long[capacity];
    length = new long[capacity];
    sure = new boolean[capacity];
    byLatestStart = new int[capacity];
    byEarliestEnd = new int[capacity];
    byLatestEnd = new int[capacity];
    startFrom = new long[capacity];
    endBy = new long[capacity];
    image = new int[capacity];
  }

  int capacity() {
    return sure.length;
  }

  /** Appends a row, which may start no earlier than those before it. */
  void add(long minStart, long maxStart, long minEnd, long maxEnd, long least, boolean isSure) {
    int row = size++;
    earliestStart[row] = minStart;
    latestStart[row] = maxStart;
    earliestEnd[row] = minEnd;
    latestEnd[row] = maxEnd;
    length[row] = least;
    sure[row] = isSure;
    startFrom[row] = minStart;
    endBy[row] = maxEnd;
  }

  /** Fills the orders, once all rows are in. */
  void sort() {
    sort(latestStart, byLatestStart);
    sort(earliestEnd, byEarliestEnd);
    sort(latestEnd, byLatestEnd);
  }

  /** Becomes the sorted windows of another, with time running backward. Linear. */
  void mirror(Windows original) {
    size = 0;
    int last = original.size - 1;
    for (int i = last; i >= 0; i--) {
      int row = original.byLatestEnd[i];
      image[row] = size;
      add(
          -original.latestEnd[row],
          -original.earliestEnd[row],
          -original.latestStart[row],
          -original.earliestStart[row],
          original.length[row],
          original.sure[row]);
    }
    for (int i = 0; i <= last; i++) {
      byLatestStart[i] = image[original.byEarliestEnd[last - i]];
      byEarliestEnd[i] = image[original.byLatestStart[last - i]];
      byLatestEnd[i] = image[last - i];
    }
  }

  /** The row of this mirror image that a row of its original has become. */
  int imageOf(int row) {
    return image[row];
  }

  /** Hands what was deduced in this mirror image to its original. */
  void reflectInto(Windows original) {
    for (int row = 0; row < size; row++) {
      original.raiseStart(row, -endBy[image[row]]);
      original.lowerEnd(row, -startFrom[image[row]]);
    }
  }

  void raiseStart(int row, long time) {
    startFrom[row] = Math.max(startFrom[row], time);
  }

  void lowerEnd(int row, long time) {
    endBy[row] = Math.min(endBy[row], time);
  }

  /** Whether the deduced bounds leave room for a row. */
  boolean fits(int row) {
    return startFrom[row] <= latestStart[row]
        && endBy[row] >= earliestEnd[row]
        && startFrom[row] + length[row] <= endBy[row];
  }

  private void sort(long[] keys, int[] order) {
    if (size <= INSERTION_UP_TO) {
      for (int row = 0; row < size; row++) {
        long key = keys[row];
        int at = row;
        for (; at > 0 && keys[order[at - 1]] > key; at--) {
          order[at] = order[at - 1];
        }
        order[at] = row;
      }
      return;
    }
    buffer.clear();
    for (int row = 0; row < size; row++) {
      buffer.add(keys[row], row);
    }
    buffer.sort();
    for (int i = 0; i < size; i++) {
      order[i] = buffer.index(i);
    }
  }
}
