package dev.vicinity.filters.internal;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * Sorts indices by key, ties by index, in reusable space. A key lies within ±2³³ and an index below
 * 2²⁹, so that a pair is one long. Owned by one thread.
 */
public final class SortBuffer {
  private static final int INDEX_BITS = 29;
  private static final int QUICK_FROM = 32;
  private static final int RADIX_FROM = 4096;

  private long[] pairs = new long[16];
  private int size;

  public void clear() {
    size = 0;
  }

  public void add(long key, int index) {
    if (size == pairs.length) {
      pairs = Arrays.copyOf(pairs, 2 * size);
    }
    pairs[size++] = (key << INDEX_BITS) | index;
  }

  public void sort() {
    if (size < QUICK_FROM) {
      insertionSort();
    } else if (size < RADIX_FROM) {
      LongArrays.quickSort(pairs, 0, size);
    } else {
      LongArrays.radixSort(pairs, 0, size);
    }
  }

  public int size() {
    return size;
  }

  public long key(int position) {
    return pairs[position] >> INDEX_BITS;
  }

  public int index(int position) {
    return (int) pairs[position] & ((1 << INDEX_BITS) - 1);
  }

  /** Neighbours tend to come nearly in order, which the library's selection sort cannot use. */
  private void insertionSort() {
    for (int i = 1; i < size; i++) {
      long pair = pairs[i];
      int place = i;
      for (; place > 0 && pairs[place - 1] > pair; place--) {
        pairs[place] = pairs[place - 1];
      }
      pairs[place] = pair;
    }
  }
}
