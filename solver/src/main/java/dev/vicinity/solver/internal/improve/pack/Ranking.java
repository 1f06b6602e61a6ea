package dev.vicinity.solver.internal.improve.pack;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/** Orders items by a key, in linear time, for all three packers. */
public final class Ranking {
  private Ranking() {}

  /** The indices of the keys, by rising key and then by rising index. */
  public static int[] rising(long[] keys) {
    int[] order = new int[keys.length];
    Arrays.setAll(order, i -> i);
    LongArrays.radixSortIndirect(order, keys, true);
    return order;
  }
}
