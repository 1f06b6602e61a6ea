package dev.vicinity.filters.internal.function;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;

/** A closed range of scratch values, which is empty while its low end is above its high end. */
final class Range {
  long low;
  long high;

  void clear() {
    low = Long.MAX_VALUE;
    high = Long.MIN_VALUE;
  }

  boolean isEmpty() {
    return low > high;
  }

  /** Becomes the magnitudes, from a least one up, of a variable's values of one sign. */
  boolean load(Domains domains, int variable, int sign, int least) {
    high = sign > 0 ? domains.max(variable) : -domains.min(variable);
    if (high < least) {
      return false;
    }
    low = sign > 0 ? domains.next(variable, least - 1L) : -domains.previous(variable, 1L - least);
    return true;
  }

  /** Intersects it with another range, and says whether anything is left. */
  boolean narrow(long from, long to) {
    low = Math.max(low, from);
    high = Math.min(high, to);
    return low <= high;
  }

  /** Grows to hold some magnitudes, taken with a sign. */
  void cover(Range magnitudes, int sign) {
    low = Math.min(low, sign > 0 ? magnitudes.low : -magnitudes.high);
    high = Math.max(high, sign > 0 ? magnitudes.high : -magnitudes.low);
  }

  boolean confine(Store store, int variable) {
    return !isEmpty() && store.keep(variable, low, high);
  }

  /** States what {@link #load} read of a variable. Holes matter only if it had both signs. */
  static void state(Reason reason, int variable) {
    if (reason.min(variable) >= 0 || reason.max(variable) < 0) {
      reason.bounds(variable);
    } else {
      reason.domain(variable);
    }
  }
}
