package dev.vicinity.solver.internal.improve.pack.bins;

import dev.vicinity.solver.internal.portfolio.Budget;
import java.util.Arrays;

/**
 * Bounds the bins that items need by dual feasible functions, in O(n log n).
 *
 * <p>For a threshold t, items below t are dropped and items above capacity - t fill a bin. With the
 * count of items above half a bin, that is Martello and Toth's L2. The items between are then also
 * rounded by Fekete and Schepers' functions u(k). Items of size zero count for nothing.
 */
public final class DualBound {
  private static final int ROUNDINGS = 20;

  private DualBound() {}

  /** The bound for {@code copies[i]} items of each size. The copies total less than 2^31. */
  public static long of(int[] sizes, int[] copies, int capacity, Budget budget) {
    if (capacity == 0) {
      return 0;
    }
    int n = sizes.length;
    budget.spend(n);
    long[] sorted = new long[n];
    Arrays.setAll(sorted, i -> (long) sizes[i] << 32 | copies[i]);
    Arrays.sort(sorted);
    long bound = 0;
    for (int i = 0; i < n; i++) {
      bound += 2L * sizes[i] > capacity ? copies[i] : 0;
    }
    for (int k = 0; k <= ROUNDINGS; k++) {
      budget.spend(n / 8);
      bound = Math.max(bound, overThresholds(sorted, capacity, k));
    }
    return bound;
  }

  private static long overThresholds(long[] sorted, int capacity, int k) {
    long full = rounded(capacity, capacity, k);
    long total = 0;
    for (long item : sorted) {
      total += rounded(item >> 32, capacity, k) * (int) item;
    }
    long most = total;
    int high = sorted.length - 1;
    for (long item : sorted) {
      long threshold = item >> 32;
      if (2 * threshold > capacity) {
        break;
      }
      for (; sorted[high] >> 32 > capacity - threshold; high--) {
        total += (full - rounded(sorted[high] >> 32, capacity, k)) * (int) sorted[high];
      }
      most = Math.max(most, total);
      total -= rounded(threshold, capacity, k) * (int) item;
    }
    return (most + full - 1) / full;
  }

  /** u(k) scaled by k(k + 1), so that it is whole. For k = 0, the size itself. */
  private static long rounded(long size, int capacity, int k) {
    if (k == 0) {
      return size;
    }
    long parts = size * (k + 1) / capacity;
    return parts * (parts * capacity == size * (k + 1) ? k : k + 1);
  }
}
