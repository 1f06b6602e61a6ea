package dev.vicinity.filters.binpacking;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/** A number for each bin, in a tree that skips to the next bin whose number is under a weight. */
final class Margins {
  private long[] least = new long[0];
  private int leaves;

  void build(long[] margins, int bins) {
    leaves = Integer.highestOneBit(Math.max(1, 2 * bins - 1));
    least = LongArrays.grow(least, 2 * leaves, 0);
    System.arraycopy(margins, 0, least, leaves, bins);
    Arrays.fill(least, leaves + bins, 2 * leaves, Long.MAX_VALUE);
    for (int node = leaves - 1; node > 0; node--) {
      least[node] = Math.min(least[2 * node], least[2 * node + 1]);
    }
  }

  boolean anyUnder(long weight) {
    return least[1] < weight;
  }

  /** The first bin of a half-open range whose margin is under a weight, or else the range's end. */
  int firstUnder(long weight, int from, int to) {
    int node = leaves + from;
    int height = 0;
    while (((long) node << height) - leaves < to) {
      if (least[node] < weight) {
        while (node < leaves) {
          node = least[2 * node] < weight ? 2 * node : 2 * node + 1;
        }
        return Math.min(to, node - leaves);
      }
      int climb = Integer.numberOfTrailingZeros(++node);
      node >>= climb;
      height += climb;
    }
    return to;
  }
}
