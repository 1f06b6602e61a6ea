package dev.vicinity.filters.binpacking;

import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Subset;
import dev.vicinity.filters.internal.Contrary;
import dev.vicinity.filters.internal.IntRows;
import dev.vicinity.filters.internal.Ranges;
import dev.vicinity.filters.internal.SortBuffer;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;

/**
 * Explains the packing rules, whose note is the number of a bin. Under the {@link Contrary} of the
 * claim a bin is mostly overfull or short, and the reason is the heaviest items that make it so.
 * The rules on sums and on the number of bins name the items of that bin's block.
 */
final class BinReasons {
  private final IntRows weights;
  private final Sizes sizes;
  private final int firstBin;

  /** The load variables, or none under capacities. */
  private final int[] loads;

  /** The positions of the items that weigh something, the lightest first. */
  private final SortBuffer byWeight = new SortBuffer();

  private final SortBuffer byBin = new SortBuffer();

  BinReasons(IntRows weights, Sizes sizes, int firstBin, int[] loads) {
    this.weights = weights;
    this.sizes = sizes;
    this.firstBin = firstBin;
    this.loads = loads;
  }

  void explain(Reason reason) {
    Subset items = reason.items();
    byWeight.clear();
    long claimed = 0;
    for (int i = 0; i < items.size(); i++) {
      if (weights.get(items.item(i)) > 0) {
        byWeight.add(weights.get(items.item(i)), i);
        claimed += items.variable(i) == reason.variable() ? weights.get(items.item(i)) : 0;
      }
    }
    byWeight.sort();
    int bin = reason.note();
    if (claimed > 0
        && explainOverfull(reason, items, Contrary.values(reason, reason.variable()), claimed)) {
      Contrary.domain(reason, reason.variable());
    } else if (!explainOverfull(reason, items, Ranges.of(bin, bin), 0)
        && !explainShort(reason, items, bin)) {
      explainBlock(reason, items, bin);
    }
  }

  /** Says why none of some bins can take a weight, besides the other items that are in it. */
  private boolean explainOverfull(Reason reason, Subset items, Ranges bins, long weight) {
    Long2LongOpenHashMap packed = new Long2LongOpenHashMap();
    for (int i = 0; i < byWeight.size(); i++) {
      int variable = items.variable(byWeight.index(i));
      if (variable != reason.variable() && Contrary.isFixed(reason, variable)) {
        packed.addTo(reason.min(variable), byWeight.key(i));
      }
    }
    Long2LongOpenHashMap spare = new Long2LongOpenHashMap();
    for (long bin = bins.first(0); bin != Long.MAX_VALUE; bin = bins.from(bin + 1)) {
      spare.put(bin, packed.get(bin) + weight - most(reason, (int) bin) - 1);
      if (spare.get(bin) < 0) {
        return false;
      }
    }
    for (int i = 0; i < byWeight.size(); i++) {
      int variable = items.variable(byWeight.index(i));
      long bin = reason.min(variable);
      if (variable != reason.variable()
          && spare.containsKey(bin)
          && Contrary.isFixed(reason, variable)) {
        if (byWeight.key(i) <= spare.get(bin)) {
          spare.addTo(bin, -byWeight.key(i));
        } else {
          reason.bounds(variable);
        }
      }
    }
    for (long bin = bins.first(0);
        loads.length > 0 && bin != Long.MAX_VALUE;
        bin = bins.from(bin + 1)) {
      Contrary.atMost(reason, load((int) bin), most(reason, (int) bin) + spare.get(bin));
    }
    return true;
  }

  /** Says why a bin cannot reach its least load: too much weight lacks it. */
  private boolean explainShort(Reason reason, Subset items, int bin) {
    if (loads.length == 0) {
      return false;
    }
    long least = Contrary.min(reason, load(bin));
    long spare = least - 1;
    for (int i = 0; i < byWeight.size(); i++) {
      spare -= mayGo(reason, items.variable(byWeight.index(i)), bin) ? byWeight.key(i) : 0;
    }
    if (spare < 0) {
      return false;
    }
    for (int i = 0; i < byWeight.size(); i++) {
      int variable = items.variable(byWeight.index(i));
      if (mayGo(reason, variable, bin)) {
        continue;
      }
      boolean never = bin < reason.firstMin(variable) || bin > reason.firstMax(variable);
      if (!never && byWeight.key(i) <= spare) {
        spare -= byWeight.key(i);
      } else {
        Contrary.lacks(reason, variable, Ranges.of(bin, bin));
      }
    }
    Contrary.atLeast(reason, load(bin), least - spare);
    return true;
  }

  /**
   * States the items and the loads of the stretch of bins, around one, that no item reaches out of.
   */
  private void explainBlock(Reason reason, Subset items, int bin) {
    byBin.clear();
    for (int i = 0; i < byWeight.size(); i++) {
      int variable = items.variable(byWeight.index(i));
      // Under capacities, an item with more bins than there are items takes no part.
      if (loads.length > 0 || Ranges.of(reason.runs(variable)).size() <= items.size()) {
        byBin.add(reason.min(variable), byWeight.index(i));
      }
    }
    byBin.sort();
    int first = 0;
    int end = 0;
    int last = Integer.MIN_VALUE;
    for (; end < byBin.size() && byBin.key(end) <= Math.max(last, bin); end++) {
      first = byBin.key(end) > last ? end : first;
      last = Math.max(last, reason.max(items.variable(byBin.index(end))));
    }
    Ranges block = Ranges.of(end == 0 ? bin : (int) byBin.key(first), Math.max(last, bin));
    for (int i = 0; i < byBin.size(); i++) {
      if (i >= first && i < end) {
        Contrary.domain(reason, items.variable(byBin.index(i)));
      } else if (loads.length > 0) {
        Contrary.lacks(reason, items.variable(byBin.index(i)), block);
      }
    }
    for (long each = block.first(0); loads.length > 0 && each <= block.last(0); each++) {
      Contrary.atLeast(reason, load((int) each), reason.min(load((int) each)));
      Contrary.atMost(reason, load((int) each), reason.max(load((int) each)));
    }
  }

  private static boolean mayGo(Reason reason, int variable, int bin) {
    return bin >= Contrary.min(reason, variable)
        && bin <= Contrary.max(reason, variable)
        && reason.contains(variable, bin);
  }

  private long most(Reason reason, int bin) {
    return loads.length > 0 ? Contrary.max(reason, load(bin)) : sizes.capacity(bin);
  }

  private int load(int bin) {
    return loads[bin - firstBin];
  }
}
