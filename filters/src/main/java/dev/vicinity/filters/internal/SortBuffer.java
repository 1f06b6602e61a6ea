package dev.vicinity.filters.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * Sorts indices by key, ties by index, in reusable space. A key lies within ±2³³ and an index below
 * 2²⁹, so that a pair is one long. Owned by one thread.
 */
public final class SortBuffer {
  private static final int INDEX_BITS = 29;
  private static final int FEW = 32;
  private static final int WIDEST_DIGIT = 11;
  private static final int MOST_PASSES = 4;

  private long[] pairs = new long[16];
  private long[] spare = LongArrays.EMPTY_ARRAY;
  private int[] places = IntArrays.EMPTY_ARRAY;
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

  /** Keys of neighbours differ in few bits. The library's radix sort reads all, and allocates. */
  public void sort() {
    if (size < FEW || !sortByDigits()) {
      compare(0, size);
      return;
    }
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

  /** Sorts by key alone, unless the keys are too far apart for that to pay. */
  private boolean sortByDigits() {
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (int i = 0; i < size; i++) {
      least = Math.min(least, key(i));
      most = Math.max(most, key(i));
    }
    int bits = Long.SIZE - Long.numberOfLeadingZeros(most - least);
    int widest = Math.min(WIDEST_DIGIT, 1 + Integer.SIZE - Integer.numberOfLeadingZeros(size));
    int passes = (bits + widest - 1) / widest;
    if (passes > MOST_PASSES) {
      return false;
    }
    for (int pass = 0; pass < passes; pass++) {
      int width = (bits + passes - 1) / passes;
      deal(least << INDEX_BITS, INDEX_BITS + pass * width, 1 << width);
    }
    return true;
  }

  private void deal(long origin, int shift, int piles) {
    spare = LongArrays.ensureCapacity(spare, pairs.length, 0);
    places = IntArrays.ensureCapacity(places, piles, 0);
    Arrays.fill(places, 0, piles, 0);
    for (int i = 0; i < size; i++) {
      places[(int) ((pairs[i] - origin) >>> shift) & (piles - 1)]++;
    }
    for (int pile = 1; pile < piles; pile++) {
      places[pile] += places[pile - 1];
    }
    for (int i = size - 1; i >= 0; i--) {
      spare[--places[(int) ((pairs[i] - origin) >>> shift) & (piles - 1)]] = pairs[i];
    }
    long[] dealt = spare;
    spare = pairs;
    pairs = dealt;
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
