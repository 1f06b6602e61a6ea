package dev.vicinity.filters.gcc;

import dev.vicinity.engine.Domains;
import dev.vicinity.filters.internal.ValueRanks;
import it.unimi.dsi.fastutil.longs.LongArrays;

/** A number of occurrences for each of some values. Any thread may read while none writes. */
final class Quotas {
  final ValueRanks values = new ValueRanks();

  /** The values whose quota is 0. */
  final ValueRanks barred = new ValueRanks();

  private long[] totalBelow = new long[1];

  void clear() {
    values.clear();
    barred.clear();
  }

  /** Appends a value that is greater than all the others. */
  void add(int value, int quota) {
    values.add(value);
    totalBelow = LongArrays.grow(totalBelow, size() + 1);
    totalBelow[size()] = totalBelow[size() - 1] + quota;
    if (quota == 0) {
      barred.add(value);
    }
  }

  int size() {
    return values.size();
  }

  int quota(int rank) {
    return (int) (totalBelow[rank + 1] - totalBelow[rank]);
  }

  /** The total over a range of values, or the limit if some value has no quota. */
  long total(long first, long last, int limit) {
    int from = values.below(first);
    int to = values.below(last + 1);
    return to - from <= last - first ? limit : totalBelow[to] - totalBelow[from];
  }

  /** The total over a domain, or the limit if that is less or some value has no quota. */
  int total(Domains domains, int variable, int limit) {
    long total = 0;
    for (long low = domains.min(variable); low != Long.MAX_VALUE; ) {
      int high = domains.runEnd(variable, low);
      total += total(low, high, limit);
      if (total >= limit) {
        return limit;
      }
      low = domains.next(variable, high);
    }
    return (int) total;
  }
}
