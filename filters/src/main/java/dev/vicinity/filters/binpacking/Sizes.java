package dev.vicinity.filters.binpacking;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The capacities of the bins, which do not change, and so the bins that a weight could ever fit.
 */
final class Sizes {
  /** An engine's or a delta's {@code removeRange}. */
  interface Remover {
    boolean removeRange(int variable, long from, long to);
  }

  private final int firstBin;

  /** Null if bins have any numbers and one capacity. */
  private final int @Nullable [] listed;

  private final int common;
  private final Margins room = new Margins();

  /** Bins of one capacity, with any numbers. */
  Sizes(int capacity) {
    firstBin = 0;
    listed = null;
    common = capacity;
  }

  /** Bins that are numbered from the first. */
  Sizes(int firstBin, int[] capacities) {
    this.firstBin = firstBin;
    listed = capacities;
    common = 0;
    room.build(Arrays.stream(capacities).asLongStream().toArray(), capacities.length);
    room.complete();
  }

  int capacity(int bin) {
    return listed == null ? common : listed[bin - firstBin];
  }

  /** Keeps a variable to the bins that there are. Returns false if the engine has failed. */
  boolean confine(Engine engine, int variable) {
    if (listed == null) {
      return true;
    }
    // A live engine keeps both calls, even after a failure.
    boolean consistent = engine.removeBelow(variable, firstBin);
    return engine.removeAbove(variable, firstBin + (listed.length - 1L)) && consistent;
  }

  /** Takes from a confined variable the bins that could not hold its weight alone. */
  boolean admit(int variable, long weight, Domains domains, Remover remover) {
    if (listed == null) {
      return weight <= common || remover.removeRange(variable, Long.MIN_VALUE, Long.MAX_VALUE);
    }
    long low = room.anyUnder(weight) ? domains.min(variable) : Long.MAX_VALUE;
    while (low != Long.MAX_VALUE) {
      int high = domains.runEnd(variable, low);
      int end = high - firstBin + 1;
      int small = room.firstUnder(weight, (int) (low - firstBin), end);
      while (small < end) {
        int roomy = room.endOfUnder(weight, small, end);
        if (!remover.removeRange(variable, (long) firstBin + small, firstBin + (roomy - 1L))) {
          return false;
        }
        small = room.firstUnder(weight, roomy, end);
      }
      low = domains.next(variable, high);
    }
    return true;
  }
}
