package dev.vicinity.filters.disjunctive;

import static dev.vicinity.filters.disjunctive.Windows.NEVER;

import java.util.Arrays;

/**
 * A growing set Θ of rows, and the earliest that all of them can end: the greatest, over its
 * subsets, of the earliest start plus the total length. From Vilím, "O(n log n) Filtering
 * Algorithms for Unary Resource Constraint" (2004).
 */
final class ThetaTree {
  private long[] total = new long[0];
  private long[] end = new long[0];
  private int firstLeaf;

  /** The number of leaves of the least complete binary tree for some rows. */
  static int leavesFor(int rows) {
    return rows <= 1 ? 1 : Integer.highestOneBit(rows - 1) << 1;
  }

  /** Empties the set, and makes room for some rows. */
  void clear(int rows) {
    firstLeaf = leavesFor(rows);
    if (total.length < 2 * firstLeaf) {
      total = new long[2 * firstLeaf];
      end = new long[2 * firstLeaf];
    }
    Arrays.fill(total, 0, 2 * firstLeaf, 0);
    Arrays.fill(end, 0, 2 * firstLeaf, NEVER);
  }

  void add(Windows windows, int row) {
    int node = firstLeaf + row;
    long length = windows.length[row];
    total[node] = length;
    end[node] = windows.earliestStart[row] + length;
    for (node >>= 1; node > 0; node >>= 1) {
      int right = 2 * node + 1;
      total[node] += length;
      end[node] = Math.max(end[right - 1] + total[right], end[right]);
    }
  }

  long end() {
    return end[1];
  }

  /** The end of the set less one row, which need not be in it. */
  long endWithout(int row) {
    long sum = 0;
    long last = NEVER;
    for (int node = firstLeaf + row; node > 1; node >>= 1) {
      int sibling = node ^ 1;
      last =
          sibling > node
              ? Math.max(last + total[sibling], end[sibling])
              : Math.max(end[sibling] + sum, last);
      sum += total[sibling];
    }
    return last;
  }
}
