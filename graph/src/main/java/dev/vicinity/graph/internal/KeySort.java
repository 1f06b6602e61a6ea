package dev.vicinity.graph.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * A stable sort of longs by the signed keys in their high bits. It makes as few counting passes as
 * the range of the keys needs, which on times is several times faster than the libraries' sorts of
 * whole longs.
 */
public final class KeySort {
  private static final int INSERTION_BELOW = 32;
  private static final int WIDEST_DIGIT = 12;

  private final int lowBits;
  private long[] source = LongArrays.EMPTY_ARRAY;
  private long[] target = LongArrays.EMPTY_ARRAY;
  private int[] next = IntArrays.EMPTY_ARRAY;

  /** A sorter by high halves that keeps its scratch space between calls. Owned by one thread. */
  public KeySort() {
    this(Integer.SIZE);
  }

  /** The same for keys that lie above a positive number of other bits. */
  public KeySort(int lowBits) {
    this.lowBits = lowBits;
  }

  /** Sorts a range by high halves. Linear, and allocates nothing if they are in order. */
  public static void sort(long[] values, int from, int to) {
    new KeySort().order(values, from, to);
  }

  /** Sorts from one position up to another, and allocates only to grow. */
  public void order(long[] values, int from, int to) {
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    boolean sorted = true;
    for (int i = from; i < to; i++) {
      long key = values[i] >> lowBits;
      sorted &= key >= most;
      least = Math.min(least, key);
      most = Math.max(most, key);
    }
    if (sorted) {
      return;
    }
    if (to - from < INSERTION_BELOW) {
      insert(values, from, to);
      return;
    }
    int bits = bitsOf(most - least);
    int widest = Math.min(WIDEST_DIGIT, 1 + bitsOf(to - from));
    int passes = (bits + widest - 1) / widest;
    int width = (bits + passes - 1) / passes;
    int count = to - from;
    source = LongArrays.grow(source, count, 0);
    target = LongArrays.grow(target, passes > 1 ? count : 0, 0);
    System.arraycopy(values, from, source, 0, count);
    long origin = least << lowBits;
    for (int pass = 0; pass < passes - 1; pass++) {
      distribute(count, target, 0, origin, lowBits + pass * width, width);
      long[] spent = source;
      source = target;
      target = spent;
    }
    distribute(count, values, from, origin, lowBits + (passes - 1) * width, width);
  }

  private void distribute(int count, long[] into, int offset, long origin, int shift, int width) {
    int mask = (1 << width) - 1;
    next = IntArrays.grow(next, mask + 2, 0);
    Arrays.fill(next, 0, mask + 2, 0);
    next[0] = offset;
    for (int i = 0; i < count; i++) {
      next[1 + ((int) ((source[i] - origin) >>> shift) & mask)]++;
    }
    for (int digit = 0; digit < mask; digit++) {
      next[digit + 1] += next[digit];
    }
    for (int i = 0; i < count; i++) {
      into[next[(int) ((source[i] - origin) >>> shift) & mask]++] = source[i];
    }
  }

  private void insert(long[] values, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      long value = values[i];
      int at = i;
      for (; at > from && values[at - 1] >> lowBits > value >> lowBits; at--) {
        values[at] = values[at - 1];
      }
      values[at] = value;
    }
  }

  private static int bitsOf(long unsigned) {
    return Long.SIZE - Long.numberOfLeadingZeros(unsigned);
  }
}
