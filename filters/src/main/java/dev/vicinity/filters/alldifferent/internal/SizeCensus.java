package dev.vicinity.filters.alldifferent.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * A linear test that spares most subsets a sort: a Hall set of s values needs s variables with at
 * most s values each. Owned by one thread.
 */
public final class SizeCensus {
  private int[] counts = new int[0];
  private int variables;

  /** Starts a census of this many variables. */
  public void clear(int count) {
    variables = count;
    counts = IntArrays.grow(counts, count + 1, 0);
    Arrays.fill(counts, 0, count + 1, 0);
  }

  public void add(long size) {
    if (size <= variables) {
      counts[(int) size]++;
    }
  }

  /** Whether some variables, not all of them fixed, may have no more values than their number. */
  public boolean allowsHallSet() {
    int open = 0;
    for (int size = 2; size <= variables; size++) {
      open += counts[size];
      if (open > 0 && counts[1] + open >= size) {
        return true;
      }
    }
    return false;
  }
}
