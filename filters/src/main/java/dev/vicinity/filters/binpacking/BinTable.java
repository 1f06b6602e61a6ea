package dev.vicinity.filters.binpacking;

import dev.vicinity.engine.Domains;
import dev.vicinity.filters.internal.ValueRanks;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * One call's packing problem: some items, and all the bins that they reach, by rank. A load is the
 * weight of these items alone, so what follows from the table holds whatever items it leaves out.
 */
final class BinTable {
  static final int NONE = -1;

  final ValueRanks bins = new ValueRanks();

  // By bin: the weight that is packed, the weight and number of its candidates, and load bounds.
  long[] packed = new long[0];
  long[] offered = new long[0];
  int[] candidates = new int[0];
  long[] least = new long[0];
  long[] most = new long[0];

  // The open items, numbered from 0. Each has ranges of bins, as pairs of a start and an end.
  final IntArrayList variables = new IntArrayList();
  final IntArrayList weights = new IntArrayList();
  final IntArrayList firstRange = new IntArrayList();
  final IntArrayList ranges = new IntArrayList();

  /** By bin: the first of the open items whose lowest bin it is. */
  int[] firstItem = new int[0];

  final IntArrayList nextItem = new IntArrayList();

  /** Drops the items. The bins must be listed by now. */
  void clearItems() {
    int length = bins.size() + 1;
    packed = LongArrays.grow(packed, length, 0);
    offered = LongArrays.grow(offered, length, 0);
    candidates = IntArrays.grow(candidates, length, 0);
    least = LongArrays.grow(least, length, 0);
    most = LongArrays.grow(most, length, 0);
    firstItem = IntArrays.grow(firstItem, length, 0);
    Arrays.fill(packed, 0, length, 0);
    Arrays.fill(offered, 0, length, 0);
    Arrays.fill(candidates, 0, length, 0);
    Arrays.fill(firstItem, 0, length, NONE);
    variables.clear();
    weights.clear();
    nextItem.clear();
    ranges.clear();
    firstRange.clear();
    firstRange.add(0);
  }

  /** Adds an item that weighs something. */
  void add(Domains domains, int variable, int weight) {
    int lowest = bins.below(domains.min(variable));
    if (domains.isFixed(variable)) {
      packed[lowest] += weight;
      return;
    }
    for (long low = domains.min(variable); low != Long.MAX_VALUE; ) {
      int high = domains.runEnd(variable, low);
      int from = bins.below(low);
      int to = from + (int) (high - low) + 1;
      ranges.add(from);
      ranges.add(to);
      offered[from] += weight;
      offered[to] -= weight;
      candidates[from]++;
      candidates[to]--;
      low = domains.next(variable, high);
    }
    nextItem.add(firstItem[lowest]);
    firstItem[lowest] = variables.size();
    variables.add(variable);
    weights.add(weight);
    firstRange.add(ranges.size());
  }

  /** Ends the adding, and bounds each load by what is packed and what is offered. */
  void total() {
    for (int bin = 0; bin < bins.size(); bin++) {
      offered[bin + 1] += offered[bin];
      candidates[bin + 1] += candidates[bin];
      least[bin] = packed[bin];
      most[bin] = packed[bin] + offered[bin];
    }
  }

  /** Tightens a load. Returns false if no value is left. */
  boolean bound(int bin, long low, long high) {
    least[bin] = Math.max(least[bin], low);
    most[bin] = Math.min(most[bin], high);
    return least[bin] <= most[bin];
  }

  /** The rank after an open item's last bin. */
  int reach(int item) {
    return ranges.getInt(firstRange.getInt(item + 1) - 1);
  }
}
