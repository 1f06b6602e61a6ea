package dev.vicinity.solver.internal.improve.pack.bins;

import dev.vicinity.solver.internal.improve.pack.Packer;
import dev.vicinity.solver.internal.improve.pack.Packing;
import dev.vicinity.solver.internal.improve.pack.Ranking;
import dev.vicinity.solver.internal.portfolio.Budget;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Packs weights into the fewest bins: first fit decreasing in O(n log n), {@link DualBound}, and a
 * {@link BinEmptying} walk. An item of weight zero still needs a bin to lie in.
 */
public final class BinPacker implements Packer {
  private final int[] weights;
  private final int capacity;

  /** Each weight is from 0 to the capacity. */
  public BinPacker(int[] weights, int capacity) {
    this.weights = weights.clone();
    this.capacity = capacity;
  }

  @Override
  public Packing construct(Budget budget) {
    int n = weights.length;
    budget.spend(n);
    long[] keys = new long[n];
    Arrays.setAll(keys, i -> capacity - weights[i]);
    int[] order = Ranking.rising(keys);
    int leaves = Integer.highestOneBit(Math.max(1, 2 * n - 1));
    // Each node holds the most room of any bin below it.
    int[] room = new int[2 * leaves];
    Arrays.fill(room, capacity);
    int[] bins = new int[n];
    int used = 0;
    for (int i = 0; i < n; i++) {
      budget.pace(i, n);
      int weight = weights[order[i]];
      int node = 1;
      while (node < leaves) {
        node = room[2 * node] >= weight ? 2 * node : 2 * node + 1;
      }
      bins[order[i]] = node - leaves;
      used = Math.max(used, node - leaves + 1);
      room[node] -= weight;
      for (node /= 2; node > 0; node /= 2) {
        room[node] = Math.max(room[2 * node], room[2 * node + 1]);
      }
    }
    return new Packing(bins, used);
  }

  @Override
  public long lowerBound(Budget budget) {
    int[] copies = new int[weights.length];
    Arrays.fill(copies, 1);
    return Math.max(Math.min(1, weights.length), DualBound.of(weights, copies, capacity, budget));
  }

  @Override
  public Walk walk(int lane, long seed) {
    return new BinEmptying(weights, capacity, lane, new SplittableRandom(seed + lane));
  }
}
