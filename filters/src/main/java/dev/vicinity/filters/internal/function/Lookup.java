package dev.vicinity.filters.internal.function;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;
import java.util.Arrays;

/**
 * {@code result = values[index − first]}. It is domain consistent, in time linear in the size of
 * the index's domain.
 */
public final class Lookup implements Propagator {
  private final int index;
  private final long first;
  private final int[] values;
  private final int result;
  private final int[] ascending;
  private final int[] ranks;

  /** Scratch: a bit for each of the ascending values that some index still gives. */
  private final long[] supported;

  /** The values are not copied. */
  public Lookup(int index, int first, int[] values, int result) {
    this.index = index;
    this.first = first;
    this.values = values;
    this.result = result;
    int[] sorted = values.clone();
    Arrays.sort(sorted);
    ascending = sorted;
    ranks = new int[values.length];
    // Equal values get one rank, since the search for them takes one path.
    Arrays.setAll(ranks, i -> Arrays.binarySearch(sorted, values[i]));
    supported = new long[(values.length + Long.SIZE - 1) / Long.SIZE];
  }

  @Override
  public void watch(Domains domains, Watches watches) {
    watches.add(index, Change.ANY);
    watches.add(result, Change.ANY);
  }

  @Override
  public boolean propagate(Store store) {
    Domains domains = store.domains();
    if (!store.keep(index, first, first + values.length - 1)) {
      return false;
    }
    if (domains.isFixed(index)) {
      return store.fix(result, values[(int) (domains.min(index) - first)]) && store.entail();
    }
    return narrowIndex(store) && narrowResult(store) && (index == result || store.settle());
  }

  @Override
  public boolean explain(Reason reason) {
    if (index == result) {
      return false;
    }
    long from = reason.from();
    long to = reason.to();
    if (reason.variable() == result) {
      Positions.exclude(
          reason, index, first, values.length, at -> values[at] >= from && values[at] <= to);
    } else {
      explainIndex(reason);
    }
    return true;
  }

  /** Each position was gone already, or the result lacked its value. */
  private void explainIndex(Reason reason) {
    int min = reason.min(index);
    int max = reason.max(index);
    int least = reason.min(result);
    int most = reason.max(result);
    // Positions beyond the index's bounds need no fact of it while the result's bounds exclude
    // them.
    long low = Math.max(reason.from(), Math.max(first, reason.firstMin(index)));
    long high = Math.min(reason.to(), Math.min(first + values.length - 1, reason.firstMax(index)));
    long below = Long.MIN_VALUE;
    long above = Long.MAX_VALUE;
    int step = reason.raisesMin() ? -1 : 1;
    for (long at = step > 0 ? low : high; at >= low && at <= high; at += step) {
      int value = values[(int) (at - first)];
      if (value < least) {
        below = Math.max(below, value);
      } else if (value > most) {
        above = Math.min(above, value);
      } else if (at < min) {
        reason.atLeast(index, at + 1);
        break;
      } else if (at > max) {
        reason.atMost(index, at - 1);
        break;
      } else if (reason.contains(index, at)) {
        reason.without(result, value, value);
      } else {
        reason.without(index, at, at);
      }
    }
    reason.atLeast(result, below + 1);
    reason.atMost(result, above - 1);
  }

  private boolean narrowIndex(Store store) {
    Domains domains = store.domains();
    Arrays.fill(supported, 0);
    long kept = first - 1;
    boolean lost = false;
    int read = 0;
    long low = domains.min(index);
    while (low != Long.MAX_VALUE) {
      long high = domains.runEnd(index, low);
      for (long at = low; at <= high; at++) {
        int position = (int) (at - first);
        if (!domains.contains(result, values[position])) {
          lost = true;
        } else if (lost && !store.removeRange(index, kept + 1, at - 1)) {
          return false;
        } else {
          supported[ranks[position] >> 6] |= 1L << ranks[position];
          kept = at;
          lost = false;
        }
        read++;
      }
      low = domains.next(index, high);
    }
    store.charge(read);
    return store.removeAbove(index, kept);
  }

  private boolean narrowResult(Store store) {
    long previous = Integer.MIN_VALUE - 1L;
    for (int word = 0; word < supported.length; word++) {
      for (long bits = supported[word]; bits != 0; bits &= bits - 1) {
        long value = ascending[word * Long.SIZE + Long.numberOfTrailingZeros(bits)];
        if (!store.removeRange(result, previous + 1, value - 1)) {
          return false;
        }
        previous = value;
      }
    }
    return store.removeAbove(result, previous);
  }
}
