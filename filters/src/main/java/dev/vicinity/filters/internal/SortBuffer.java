package dev.vicinity.filters.internal;

import dev.vicinity.graph.internal.KeySort;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * Sorts indices by key, ties by index, in reusable space. A key lies within ±2³³ and an index below
 * 2²⁹, so that a pair is one long. Owned by one thread.
 */
public final class SortBuffer {
  private static final int INDEX_BITS = 29;
  private static final int FEW = 32;

  private final KeySort sorter = new KeySort(INDEX_BITS);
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
    if (size < FEW) {
      compare(0, size);
      return;
    }
    boolean risingIndices = true;
    for (int i = 1; i < size; i++) {
      risingIndices &= index(i - 1) <= index(i);
    }
    sorter.order(pairs, 0, size);
    if (!risingIndices) {
      breakTies();
    }
  }

  private void breakTies() {
    for (int from = 0, to = 1; from < size; from = to++) {
      while (to < size && key(to) == key(from)) {
        to++;
      }
      compare(from, to);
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
  private void compare(int from, int to) {
    if (to - from >= FEW) {
      LongArrays.quickSort(pairs, from, to);
      return;
    }
    for (int i = from + 1; i < to; i++) {
      long pair = pairs[i];
      int place = i;
      for (; place > from && pairs[place - 1] > pair; place--) {
        pairs[place] = pairs[place - 1];
      }
      pairs[place] = pair;
    }
  }
}
