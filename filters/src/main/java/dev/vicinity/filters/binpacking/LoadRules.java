package dev.vicinity.filters.binpacking;

import dev.vicinity.engine.Delta;
import dev.vicinity.filters.internal.OptionalRule;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Set;

/**
 * The rules of Shaw, "A Constraint for Bin Packing", on one {@link BinTable}. The loads of a block,
 * a stretch of bins that no item reaches out of, total the block's weight. An item leaves a bin
 * that it would overfill, and goes into one that would fall short without it. {@link Knapsacks} and
 * {@link BinBound} do the rest.
 *
 * <p>O((r + b) log (r + b)) for r runs in the domains and b bins, besides the knapsacks.
 */
final class LoadRules {
  private final BinTable table;
  private final Knapsacks knapsacks;
  private final BinBound bound;
  private final boolean sums;
  private final boolean counts;
  private final Margins margins = new Margins();
  private long[] gaps = new long[0];

  LoadRules(BinTable table, Set<OptionalRule> omitted) {
    sums = !omitted.contains(OptionalRule.KNAPSACK);
    counts = !omitted.contains(OptionalRule.L2);
    this.table = table;
    knapsacks = new Knapsacks(table);
    bound = new BinBound(table);
  }

  /** Tightens the table's loads and filters its items. Returns false if there is no solution. */
  boolean apply(Delta delta) {
    if (sums) {
      knapsacks.listCandidates();
    }
    int from = 0;
    int end = 0;
    long weight = 0;
    for (int bin = 0; bin < table.bins.size(); bin++) {
      weight += table.packed[bin];
      int item = table.firstItem[bin];
      for (; item != BinTable.NONE; item = table.nextItem.getInt(item)) {
        weight += table.weights.getInt(item);
        end = Math.max(end, table.reach(item));
      }
      if (end <= bin + 1) {
        // A block of one bin has no open item, so its load is settled.
        if (from < bin && !filterBlock(from, bin + 1, weight, delta)) {
          return false;
        }
        from = bin + 1;
        weight = 0;
      }
    }
    return filterItems(false, delta) && filterItems(true, delta);
  }

  private boolean filterBlock(int from, int to, long weight, Delta delta) {
    delta.note(table.bins.value(from));
    // Twice, since under capacities the lower bounds first come from the sharing.
    for (int round = 0; round < 2; round++) {
      for (int bin = from; sums && bin < to; bin++) {
        if (!knapsacks.tighten(bin)) {
          return false;
        }
      }
      if (!share(from, to, weight)) {
        return false;
      }
      if (needNothing(from, to)) {
        break;
      }
    }
    for (int bin = from; sums && bin < to; bin++) {
      delta.note(table.bins.value(bin));
      if (!knapsacks.decide(bin, delta)) {
        return false;
      }
    }

    return !counts || bound.allows(from, to);
  }

  private boolean needNothing(int from, int to) {
    for (int bin = from; bin < to; bin++) {
      if (table.least[bin] > table.packed[bin]) {
        return false;
      }
    }
    return true;
  }

  private boolean share(int from, int to, long weight) {
    long unclaimed = weight;
    long surplus = -weight;
    for (int bin = from; bin < to; bin++) {
      unclaimed -= table.least[bin];
      surplus += table.most[bin];
    }
    for (int bin = from; bin < to; bin++) {
      if (!table.bound(bin, table.most[bin] - surplus, table.least[bin] + unclaimed)) {
        return false;
      }
    }
    return true;
  }

  /** Packs each item into the bins that need it, or else takes it from those that it overfills. */
  private boolean filterItems(boolean needed, Delta delta) {
    int bins = table.bins.size();
    gaps = LongArrays.grow(gaps, bins, 0);
    for (int bin = 0; bin < bins; bin++) {
      long packed = table.packed[bin];
      gaps[bin] =
          needed ? packed + table.offered[bin] - table.least[bin] : table.most[bin] - packed;
    }
    margins.build(gaps, bins);
    for (int item = 0; item < table.weights.size(); item++) {
      int variable = table.variables.getInt(item);
      int weight = table.weights.getInt(item);
      int end = margins.anyUnder(weight) ? table.firstRange.getInt(item + 1) : 0;
      for (int at = table.firstRange.getInt(item); at < end; at += 2) {
        int to = table.ranges.getInt(at + 1);
        int bin = margins.firstUnder(weight, table.ranges.getInt(at), to);
        while (bin < to) {
          int after = margins.endOfUnder(weight, bin, to);
          int first = table.bins.value(bin);
          int last = table.bins.value(after - 1);
          delta.note(first);
          if (needed
              ? first < last || !delta.fix(variable, first)
              : !delta.removeRange(variable, first, last)) {
            return false;
          }
          bin = margins.firstUnder(weight, after, to);
        }
      }
    }
    return true;
  }
}
