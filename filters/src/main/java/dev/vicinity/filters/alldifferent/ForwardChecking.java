package dev.vicinity.filters.alldifferent;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Subset;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Removes the values of the fixed variables from the others. On k variables it takes O(k log k),
 * and a binary search for each run of a domain and each range removed. An empty subset holds.
 */
final class ForwardChecking implements Filter {
  private int[] lows = new int[0];
  private int[] highs = new int[0];

  /** The number of ranges of consecutive taken values. */
  private int ranges;

  @Override
  public boolean filter(Subset subset, Domains domains, Delta delta) {
    int size = subset.size();
    lows = IntArrays.grow(lows, size, 0);
    highs = IntArrays.grow(highs, size, 0);
    int fixed = 0;
    for (int i = 0; i < size; i++) {
      int variable = subset.variable(i);
      if (domains.isFixed(variable)) {
        lows[fixed++] = domains.min(variable);
      }
    }
    if (!mergeIntoRanges(fixed)) {
      return false;
    }
    for (int i = 0; i < size && ranges > 0; i++) {
      int variable = subset.variable(i);
      if (!domains.isFixed(variable) && !prune(variable, domains, delta)) {
        return false;
      }
    }
    return true;
  }

  /** Names the variable that took each value, or the two that took the same. */
  @Override
  public boolean explain(Reason reason) {
    Subset items = reason.items();
    Int2IntOpenHashMap takers = new Int2IntOpenHashMap();
    for (int i = 0; i < items.size(); i++) {
      int variable = items.variable(i);
      int value = reason.now().min(variable);
      if (variable == reason.variable()
          || !reason.now().isFixed(variable)
          || (!reason.isFailure() && (value < reason.from() || value > reason.to()))
          || reason.min(variable) < reason.max(variable)) {
        continue;
      }
      if (!reason.isFailure()) {
        reason.bounds(variable);
      } else if (takers.containsKey(value)) {
        reason.bounds(takers.get(value));
        reason.bounds(variable);
        return true;
      } else {
        takers.put(value, variable);
      }
    }
    return !reason.isFailure();
  }

  /** Returns false if a value is taken twice. */
  private boolean mergeIntoRanges(int fixed) {
    IntArrays.unstableSort(lows, 0, fixed);
    ranges = 0;
    for (int i = 0; i < fixed; i++) {
      int value = lows[i];
      if (ranges == 0 || value > highs[ranges - 1] + 1) {
        lows[ranges++] = value;
      } else if (value == highs[ranges - 1]) {
        return false;
      }
      highs[ranges - 1] = value;
    }
    return true;
  }

  /** The domain and the ranges leap over each other, so neither is walked in full. */
  private boolean prune(int variable, Domains domains, Delta delta) {
    int range = 0;
    long value = domains.min(variable);
    while (value <= highs[ranges - 1]) {
      int found = Arrays.binarySearch(highs, range, ranges, (int) value);
      range = found >= 0 ? found : -found - 1;
      if (value < lows[range]) {
        value = domains.next(variable, lows[range] - 1L);
      } else if (delta.removeRange(variable, value, highs[range])) {
        value = domains.next(variable, highs[range]);
      } else {
        return false;
      }
    }
    return true;
  }
}
