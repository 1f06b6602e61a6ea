package dev.vicinity.filters.internal.function;

import dev.vicinity.engine.Reason;
import java.util.function.IntPredicate;

/** The part of an element constraint's reason that is about its index. */
final class Positions {
  private Positions() {}

  /**
   * States that an index points at none of some positions of an array, all of which it had lost. Of
   * those beyond a bound, only the nearest takes a fact.
   */
  static void exclude(Reason reason, int index, long first, int length, IntPredicate unwanted) {
    long min = reason.min(index);
    long max = reason.max(index);
    for (long at = min - 1, end = Math.max(first, reason.firstMin(index)); at >= end; at--) {
      if (unwanted.test((int) (at - first))) {
        reason.atLeast(index, at + 1);
        break;
      }
    }
    long last = Math.min(first + length - 1, reason.firstMax(index));
    for (long at = max + 1; at <= last; at++) {
      if (unwanted.test((int) (at - first))) {
        reason.atMost(index, at - 1);
        break;
      }
    }
    for (long at = min + 1; at < max; at++) {
      long from = at;
      while (at < max && unwanted.test((int) (at - first))) {
        at++;
      }
      reason.without(index, from, at - 1);
    }
  }
}
