package dev.vicinity.filters.gcc;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * Bounds the size of a Hall set without a graph. A set that demands t places and has no more than t
 * is made of members that each have no more than t, so members with more can be left out of the
 * flow. On a loose instance that is all of them.
 */
final class HallLimit {
  private long[] demands = new long[0];
  private int most;

  /** Starts afresh, for members that have up to the given number of places. */
  void clear(int places) {
    most = places;
    demands = LongArrays.grow(demands, most + 1, 0);
    Arrays.fill(demands, 0, most + 1, 0);
  }

  void add(int places, int demand) {
    demands[places] += demand;
  }

  /** The most places that a member of a Hall set can have. */
  int places() {
    int limit = 0;
    long total = 0;
    for (int places = 0; places <= most; places++) {
      total += demands[places];
      limit = total >= places ? places : limit;
    }
    return limit;
  }
}
