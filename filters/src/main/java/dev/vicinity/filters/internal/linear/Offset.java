package dev.vicinity.filters.internal.linear;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;
import dev.vicinity.filters.internal.Supposed;

/**
 * {@code x = sign · y + shift} exactly when the truth has a value. It is domain consistent up to
 * {@link #MOST_HOLES} holes, and bounds consistent past that.
 */
public record Offset(int x, int sign, int y, long shift, int truth, int when)
    implements Propagator {
  /** Each run copies the holes anew, which a start within years of working hours cannot afford. */
  private static final int MOST_HOLES = 32;

  /** Past every value and every shift, and safe to add to either. */
  private static final long FAR = 1L << 62;

  @Override
  public void watch(Domains domains, Watches watches) {
    Change change = domains.contains(truth, when) ? Change.ANY : Change.FIXED;
    watches.add(x, change);
    watches.add(y, change);
    watches.add(truth, Change.FIXED);
  }

  @Override
  public boolean propagate(Store store) {
    Domains domains = store.domains();
    if (!domains.isFixed(truth)) {
      if (!canMeet(domains)) {
        return store.fix(truth, 1 - when) && store.entail();
      }
      return !(domains.isFixed(x) && domains.isFixed(y))
          || (store.fix(truth, when) && store.entail());
    }
    if (domains.min(truth) == when) {
      return equate(store, x, sign, y, shift) && store.settle();
    }
    if (domains.isFixed(y)) {
      long value = (long) sign * domains.min(y) + shift;
      return store.removeRange(x, value, value) && store.entail();
    }
    if (domains.isFixed(x)) {
      long value = sign * (domains.min(x) - shift);
      return store.removeRange(y, value, value) && store.entail();
    }
    return true;
  }

  @Override
  public boolean explain(Reason reason) {
    boolean known = reason.min(truth) == reason.max(truth);
    if (Supposed.value(reason, truth) != when) {
      Supposed.value(reason, x);
      Supposed.value(reason, y);
    } else if (known) {
      explainEquate(reason, x, sign, y, shift);
    } else {
      explainApart(reason, x, sign, y, shift);
    }
    return true;
  }

  /** States why {@link #equate} removed some values: the other variable lacked their images. */
  public static void explainEquate(Reason reason, int x, int sign, int y, long shift) {
    long from = Math.max(reason.from(), -FAR);
    long to = Math.min(reason.to(), FAR);
    boolean ofX = reason.variable() == x;
    long added = ofX ? -sign * shift : shift;
    reason.without(ofX ? y : x, added + (sign > 0 ? from : -to), added + (sign > 0 ? to : -from));
  }

  /** States why no values of two variables allowed {@code x = sign · y + shift}. */
  public static void explainApart(Reason reason, int x, int sign, int y, long shift) {
    long low = shift + (sign > 0 ? reason.min(y) : -reason.max(y));
    long high = shift + (sign > 0 ? reason.max(y) : -reason.min(y));
    if (reason.max(x) < low || reason.min(x) > high) {
      int side = reason.max(x) < low ? -1 : 1;
      Excess.explain(reason, new long[] {1, -sign}, new int[] {x, y}, side, side * shift);
    } else if (low == high) {
      reason.bounds(y);
      reason.without(x, low, low);
    } else if (reason.min(x) == reason.max(x)) {
      long image = sign * (reason.min(x) - shift);
      reason.bounds(x);
      reason.without(y, image, image);
    } else {
      reason.domain(x);
      reason.domain(y);
    }
  }

  /** Leaves two variables only the values that allow {@code x = sign · y + shift}. */
  public static boolean equate(Store store, int x, int sign, int y, long shift) {
    Domains domains = store.domains();
    do {
      if (!copy(store, x, sign, y, shift) || !copy(store, y, sign, x, -sign * shift)) {
        return false;
      }
    } while ((long) domains.max(x) - domains.min(x) != (long) domains.max(y) - domains.min(y));
    return true;
  }

  private static boolean copy(Store store, int to, int sign, int from, long shift) {
    Domains domains = store.domains();
    long min = domains.min(from);
    long max = domains.max(from);
    if (!store.keep(to, shift + (sign > 0 ? min : -max), shift + (sign > 0 ? max : -min))) {
      return false;
    }
    long end = max - min < 2 ? max : domains.runEnd(from, min);
    for (int holes = 0; end < max && holes < MOST_HOLES; holes++) {
      long next = domains.next(from, end);
      long low = shift + (sign > 0 ? end : -next) + 1;
      if (!store.removeRange(to, low, low + next - end - 2)) {
        return false;
      }
      end = domains.runEnd(from, next);
    }
    return true;
  }

  private boolean canMeet(Domains domains) {
    long value = domains.min(x);
    while (value != Long.MAX_VALUE) {
      long wanted = sign * (value - shift);
      long found = sign > 0 ? domains.next(y, wanted - 1) : domains.previous(y, wanted + 1);
      if (found == wanted) {
        return true;
      }
      if (found == Long.MAX_VALUE || found == Long.MIN_VALUE) {
        return false;
      }
      value = domains.next(x, sign * found + shift - 1);
    }
    return false;
  }
}
