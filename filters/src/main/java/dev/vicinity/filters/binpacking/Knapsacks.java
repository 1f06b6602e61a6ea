package dev.vicinity.filters.binpacking;

import dev.vicinity.engine.Delta;
import dev.vicinity.filters.internal.SortBuffer;
import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * A load is what is packed plus some subset of the bin's candidates. This moves its bounds out of
 * the gaps between subset sums, and removes or packs a candidate with or without which the load
 * falls into a gap. Quadratic in a bin's candidates, so crowded bins, whose gaps are few, are left
 * out.
 */
final class Knapsacks {
  private static final int MOST_CANDIDATES = 64;

  private final BinTable table;
  private final SubsetSums sums = new SubsetSums();
  private final SortBuffer order = new SortBuffer();

  /** The candidates of each bin that is not left out, heaviest first. */
  private int[] listed = new int[0];

  /** Their weights, until {@link #decide} reorders those of a bin. */
  private int[] weights = new int[0];

  private int[] start = new int[0];
  private int[] end = new int[0];

  /** The first bin from each on that has a list. */
  private int[] nextListed = new int[0];

  Knapsacks(BinTable table) {
    this.table = table;
  }

  void listCandidates() {
    int bins = table.bins.size();
    start = IntArrays.grow(start, bins, 0);
    end = IntArrays.grow(end, bins, 0);
    nextListed = IntArrays.grow(nextListed, bins + 1, 0);
    nextListed[bins] = bins;
    int length = 0;
    for (int bin = bins - 1; bin >= 0; bin--) {
      boolean few = table.candidates[bin] <= MOST_CANDIDATES;
      nextListed[bin] = few ? bin : nextListed[bin + 1];
      start[bin] = length;
      end[bin] = length;
      length += few ? table.candidates[bin] : 0;
    }
    listed = IntArrays.grow(listed, length, 0);
    weights = IntArrays.grow(weights, length, 0);
    order.clear();
    for (int item = 0; item < table.weights.size() && length > 0; item++) {
      order.add(-table.weights.getInt(item), item);
    }
    order.sort();
    for (int i = 0; i < order.size(); i++) {
      int item = order.index(i);
      int weight = table.weights.getInt(item);
      for (int at = table.firstRange.getInt(item);
          at < table.firstRange.getInt(item + 1);
          at += 2) {
        int to = table.ranges.getInt(at + 1);
        for (int bin = nextListed[table.ranges.getInt(at)]; bin < to; bin = nextListed[bin + 1]) {
          weights[end[bin]] = weight;
          listed[end[bin]++] = item;
        }
      }
    }
  }

  /** Returns false if a load has no value left. */
  boolean tighten(int bin) {
    long packed = table.packed[bin];
    long low = table.least[bin] - packed;
    long high = table.most[bin] - packed;
    if (start[bin] == end[bin] || (low == 0 && high == table.offered[bin])) {
      return true;
    }
    sums.use(weights, start[bin], end[bin], table.offered[bin]);
    low = sums.misses(low, low) ? sums.above : low;
    high = sums.misses(high, high) ? sums.below : high;
    return table.bound(bin, packed + low, packed + high);
  }

  /** The last call on a bin. Returns false if an item has no bin left. */
  boolean decide(int bin, Delta delta) {
    long low = table.least[bin] - table.packed[bin];
    long high = table.most[bin] - table.packed[bin];
    // No gap is as long as the heaviest weight, and the sums 0 and everything always exist.
    if (start[bin] == end[bin]
        || low == 0
        || high == table.offered[bin]
        || high - low + 1 >= weights[start[bin]]) {
      return true;
    }
    int value = table.bins.value(bin);
    for (int at = start[bin]; at < end[bin]; at++) {
      int variable = table.variables.getInt(listed[at]);
      // With this candidate swapped to the front, the others follow it in order.
      int weight = weights[at];
      weights[at] = weights[start[bin]];
      weights[start[bin]] = weight;
      sums.use(weights, start[bin] + 1, end[bin], table.offered[bin] - weight);
      if ((sums.misses(low - weight, high - weight) && !delta.remove(variable, value))
          || (sums.misses(low, high) && !delta.fix(variable, value))) {
        return false;
      }
    }
    return true;
  }
}
