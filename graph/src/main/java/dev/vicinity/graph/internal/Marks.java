package dev.vicinity.graph.internal;

import java.util.Arrays;

/** A set of small ints that clears in constant time. Owned by one thread. */
public final class Marks {
  private int[] stamps = new int[0];
  private int stamp;

  /** Empties the set, and makes room for items below the size. */
  public void clear(int size) {
    if (stamps.length < size) {
      stamps = new int[Math.max(size, stamps.length + stamps.length / 2)];
    }
    if (++stamp == Integer.MAX_VALUE) {
      Arrays.fill(stamps, 0);
      stamp = 1;
    }
  }

  /** Adds an item, and says whether it was new. */
  public boolean add(int item) {
    boolean absent = stamps[item] != stamp;
    stamps[item] = stamp;
    return absent;
  }
}
