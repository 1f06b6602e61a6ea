package dev.vicinity.filters.internal.logic;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A variable lies in one of some ranges exactly when the truth is 1. It is domain consistent. */
public final class Member implements Propagator {
  private final int variable;
  private final int truth;

  /** Ascending cuts. Each stretch from one up to the next is out of the set and in it by turns. */
  private final long[] cuts;

  /** The ranges are pairs of closed ends, in any order. They may overlap or be empty. */
  public Member(int variable, int[] ranges, int truth) {
    this.variable = variable;
    this.truth = truth;
    long[] sorted =
        IntStream.range(0, ranges.length / 2)
            .filter(i -> ranges[2 * i] <= ranges[2 * i + 1])
            .mapToLong(i -> ((long) ranges[2 * i] << 32) | i)
            .sorted()
            .toArray();
    long[] found = new long[2 * sorted.length + 2];
    int size = 0;
    found[size++] = Integer.MIN_VALUE - 1L;
    for (long key : sorted) {
      long low = key >> 32;
      long past = ranges[2 * (int) key + 1] + 1L;
      if (low <= found[size - 1]) {
        found[size - 1] = Math.max(found[size - 1], past);
      } else {
        found[size++] = low;
        found[size++] = past;
      }
    }
    found[size++] = Integer.MAX_VALUE + 2L;
    cuts = Arrays.copyOf(found, size);
  }

  @Override
  public void watch(Domains domains, Watches watches) {
    if (!domains.isFixed(truth)) {
      watches.add(variable, Change.ANY);
      watches.add(truth, Change.FIXED);
    }
  }

  @Override
  public boolean propagate(Store store) {
    Domains domains = store.domains();
    store.charge(cuts.length);
    if (domains.isFixed(truth)) {
      for (int i = 1 - domains.min(truth); i + 1 < cuts.length; i += 2) {
        if (!store.removeRange(variable, cuts[i], cuts[i + 1] - 1)) {
          return false;
        }
      }
      return store.entail();
    }
    for (int side = 0; side <= 1; side++) {
      if (!reaches(domains, side)) {
        return store.fix(truth, 1 - side) && store.entail();
      }
    }
    return true;
  }

  @Override
  public boolean explain(Reason reason) {
    if (reason.min(truth) == reason.max(truth)) {
      reason.bounds(truth);
      return true;
    }
    for (int i = reason.raisesMin() ? 0 : 1; i + 1 < cuts.length; i += 2) {
      reason.without(variable, cuts[i], cuts[i + 1] - 1);
    }
    return true;
  }

  /** Whether some value lies outside the set, for a side of 0, or inside it, for 1. */
  private boolean reaches(Domains domains, int side) {
    for (int i = side; i + 1 < cuts.length; i += 2) {
      if (domains.next(variable, cuts[i] - 1) < cuts[i + 1]) {
        return true;
      }
    }
    return false;
  }
}
