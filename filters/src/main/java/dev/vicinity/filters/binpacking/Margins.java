package dev.vicinity.filters.binpacking;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/** A number for each bin, in a tree that skips to the next bin whose number is under a weight. */
final class Margins {
  private long[] least = new long[0];
  private int leaves;

  /** The same tree over the negated margins. Few calls need it, so it is built on first use. */
  private long[] negated = new long[0];

  private boolean hasNegated;

  void build(long[] margins, int bins) {
    leaves = Integer.highestOneBit(Math.max(1, 2 * bins - 1));
    least = LongArrays.grow(least, 2 * leaves, 0);
    System.arraycopy(margins, 0, least, leaves, bins);
    Arrays.fill(least, leaves + bins, 2 * leaves, Long.MAX_VALUE);
    fillAboveLeaves(least);
    hasNegated = false;
  }

  boolean anyUnder(long weight) {
    return least[1] < weight;
  }

  /** The first bin of a half-open range whose margin is under a weight, or else the range's end. */
  int firstUnder(long weight, int from, int to) {
    return firstUnder(least, weight, from, to);
  }

  /** Given a bin whose margin is under a weight, the next whose margin is not, or else the end. */
  int endOfUnder(long weight, int bin, int to) {
    if (bin + 1 == to || least[leaves + bin + 1] >= weight) {
      return bin + 1;
    }
    complete();
    return firstUnder(negated, 1 - weight, bin + 1, to);
  }

  /** Builds now what is otherwise built on first use, so that threads can share the queries. */
  void complete() {
    if (!hasNegated) {
      negated = LongArrays.grow(negated, 2 * leaves, 0);
      for (int node = leaves; node < 2 * leaves; node++) {
        negated[node] = -least[node];
      }
      fillAboveLeaves(negated);
      hasNegated = true;
    }
  }

  private void fillAboveLeaves(long[] tree) {
    for (int node = leaves - 1; node > 0; node--) {
      tree[node] = Math.min(tree[2 * node], tree[2 * node + 1]);
    }
  }

  private int firstUnder(long[] tree, long weight, int from, int to) {
    int node = leaves + from;
    int height = 0;
    while (((long) node << height) - leaves < to) {
      if (tree[node] < weight) {
        while (node < leaves) {
          node = tree[2 * node] < weight ? 2 * node : 2 * node + 1;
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
