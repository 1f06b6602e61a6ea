package dev.vicinity.filters.binpacking;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Subset;
import dev.vicinity.filters.internal.IntRows;
import dev.vicinity.filters.internal.OptionalRule;
import dev.vicinity.filters.internal.SortBuffer;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Set;

/**
 * No bin holds more than its capacity, on any subset. The subset's items make a packing problem of
 * their own, which goes through the {@link LoadRules}.
 *
 * <p>An item with more bins than the subset has items can always find an empty one. It stays out of
 * that problem and loses only the bins that are too full, at no cost per value. Weightless items
 * are ignored.
 */
final class Capacities implements Filter {
  /** With more bins than this for each item, the bins would cost more than the items. */
  private static final int MOST_BINS_PER_ITEM = 8;

  private final IntRows weights;
  private final Sizes sizes;
  private final boolean strong;
  private final BinReasons reasons;
  private final BinTable table = new BinTable();
  private final LoadRules rules;
  private final Margins margins = new Margins();
  private final SortBuffer runs = new SortBuffer();
  private final IntArrayList runEnds = new IntArrayList();

  // Positions in the subset.
  private final IntArrayList held = new IntArrayList();
  private final IntArrayList loose = new IntArrayList();
  private long[] room = new long[0];

  /**
   * Takes the weights by item and the capacities by bin number.
   *
   * @param strong if false, every open item is treated as loose
   */
  Capacities(
      IntRows weights, Sizes sizes, boolean strong, BinReasons reasons, Set<OptionalRule> omitted) {
    rules = new LoadRules(table, omitted);
    this.reasons = reasons;
    this.weights = weights;
    this.sizes = sizes;
    this.strong = strong;
  }

  @Override
  public boolean filter(Subset subset, Domains domains, Delta delta) {
    if (!strong || !listBins(subset, domains, subset.size())) {
      listBins(subset, domains, 1);
    }
    table.clearItems();
    for (int i = 0; i < held.size(); i++) {
      table.add(domains, subset.variable(held.getInt(i)), weights.get(subset.item(held.getInt(i))));
    }
    table.total();
    room = LongArrays.grow(room, table.bins.size(), 0);
    boolean contested = false;
    for (int bin = 0; bin < table.bins.size(); bin++) {
      int limit = sizes.capacity(table.bins.value(bin));
      room[bin] = limit - table.packed[bin];
      contested |= table.offered[bin] > room[bin];
      if (!table.bound(bin, 0, limit)) {
        delta.note(table.bins.value(bin));
        return false;
      }
    }
    return (!contested || rules.apply(delta)) && filterLoose(subset, domains, delta);
  }

  @Override
  public boolean explain(Reason reason) {
    reasons.explain(reason);
    return true;
  }

  /** Holds the items with up to so many bins, and lists those. Returns false if they are many. */
  private boolean listBins(Subset subset, Domains domains, int mostBins) {
    held.clear();
    loose.clear();
    runs.clear();
    runEnds.clear();
    for (int i = 0; i < subset.size(); i++) {
      int variable = subset.variable(i);
      if (weights.get(subset.item(i)) == 0) {
        continue;
      }
      if (domains.size(variable) > mostBins) {
        loose.add(i);
        continue;
      }
      held.add(i);
      for (long low = domains.min(variable); low != Long.MAX_VALUE; ) {
        int high = domains.runEnd(variable, low);
        runs.add(low, runEnds.size());
        runEnds.add(high);
        low = domains.next(variable, high);
      }
    }
    runs.sort();
    table.bins.clear();
    long next = Long.MIN_VALUE;
    for (int i = 0; i < runs.size(); i++) {
      for (next = Math.max(next, runs.key(i)); next <= runEnds.getInt(runs.index(i)); next++) {
        table.bins.add((int) next);
      }
      if (table.bins.size() > (long) MOST_BINS_PER_ITEM * held.size()) {
        return false;
      }
    }
    return true;
  }

  private boolean filterLoose(Subset subset, Domains domains, Delta delta) {
    if (loose.isEmpty()) {
      return true;
    }
    margins.build(room, table.bins.size());
    for (int i = 0; i < loose.size(); i++) {
      int variable = subset.variable(loose.getInt(i));
      int weight = weights.get(subset.item(loose.getInt(i)));
      long low = margins.anyUnder(weight) ? domains.min(variable) : Long.MAX_VALUE;
      while (low != Long.MAX_VALUE) {
        int high = domains.runEnd(variable, low);
        int to = table.bins.below(high + 1L);
        int bin = margins.firstUnder(weight, table.bins.below(low), to);
        while (bin < to) {
          int end = margins.endOfUnder(weight, bin, Math.min(to, table.bins.stretchEnd(bin)));
          delta.note(table.bins.value(bin));
          if (!delta.removeRange(variable, table.bins.value(bin), table.bins.value(end - 1))) {
            return false;
          }
          bin = margins.firstUnder(weight, end, to);
        }
        low = domains.next(variable, high);
      }
    }
    return true;
  }
}
