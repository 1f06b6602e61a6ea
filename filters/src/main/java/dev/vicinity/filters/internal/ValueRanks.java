package dev.vicinity.filters.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Distinct values in rising order, numbered from 0. A run of a domain becomes a range of ranks,
 * however wide it is. Any thread may read while none writes.
 */
public final class ValueRanks {
  private int[] values = new int[16];
  private int size;

  public void clear() {
    size = 0;
  }

  /** Appends a value that is greater than all the others. */
  public void add(int value) {
    values = IntArrays.grow(values, size + 1);
    values[size++] = value;
  }

  public int size() {
    return size;
  }

  public int value(int rank) {
    return values[rank];
  }

  /** The rank after the consecutive values that start at a rank. O(log n). */
  public int stretchEnd(int rank) {
    int low = rank + 1;
    int high = low < size && values[low] - 1 == values[rank] ? size : low;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if ((long) values[middle] - values[rank] == middle - rank) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The number of values that are less than the given one, which is its rank if it has one. */
  public int below(long value) {
    if (size == 0 || value <= values[0]) {
      return 0;
    }
    if (value > values[size - 1]) {
      return size;
    }
    if ((long) values[size - 1] - values[0] == size - 1) {
      return (int) (value - values[0]);
    }
    int found = Arrays.binarySearch(values, 0, size, (int) value);
    return found >= 0 ? found : -found - 1;
  }
}
