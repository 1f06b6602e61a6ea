package dev.vicinity.filters.internal.function;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;
import dev.vicinity.filters.internal.Supposed;

/** {@code result = left · right}, on bounds. */
public final class Product extends BySigns {
  /** A square is narrowed better by {@link Power}. */
  public Product(int left, int right, int result) {
    super(left, right, result);
  }

  /** With no negative factor there is one pair of signs, and a factor seldom needs a division. */
  @Override
  public boolean propagate(Store store) {
    Domains domains = store.domains();
    long leftMin = domains.min(left);
    long rightMin = domains.min(right);
    if (leftMin < 0 || rightMin < 0) {
      return super.propagate(store);
    }
    long leftMax = domains.max(left);
    long rightMax = domains.max(right);
    if (!store.keep(result, leftMin * rightMin, leftMax * rightMax)) {
      return false;
    }
    long oneHigh = leftMin * rightMax;
    long otherHigh = leftMax * rightMin;
    if (Math.min(oneHigh, otherHigh) < domains.min(result)
        || Math.max(oneHigh, otherHigh) > domains.max(result)) {
      return divide(store, left, right) && divide(store, right, left);
    }
    return result == left || result == right || store.settle();
  }

  private boolean divide(Store store, int factor, int other) {
    Domains domains = store.domains();
    long min = domains.min(other);
    long max = domains.max(other);
    long least = domains.min(result);
    long most = domains.max(result);
    return (max == 0
            || max * domains.min(factor) >= least
            || store.removeBelow(factor, (least + max - 1) / max))
        && (min * domains.max(factor) <= most || store.removeAbove(factor, most / min));
  }

  /** With no negative factor, one side of each variable is enough. */
  @Override
  public boolean explain(Reason reason) {
    long leftMin = Supposed.min(reason, left);
    long rightMin = Supposed.min(reason, right);
    if (leftMin < 0 || rightMin < 0) {
      return super.explain(reason);
    }
    long leftMax = Supposed.max(reason, left);
    long rightMax = Supposed.max(reason, right);
    if (leftMin * rightMin > Supposed.max(reason, result)) {
      Supposed.atLeast(reason, left, leftMin);
      Supposed.atLeast(reason, right, rightMin);
      Supposed.atMost(reason, result, leftMin * rightMin - 1);
    } else if (leftMax * rightMax < Supposed.min(reason, result)) {
      Supposed.atLeast(reason, left, 0);
      Supposed.atLeast(reason, right, 0);
      Supposed.atMost(reason, left, rightMax == 0 ? Long.MAX_VALUE : leftMax);
      Supposed.atMost(reason, right, leftMax == 0 && rightMax > 0 ? Long.MAX_VALUE : rightMax);
      Supposed.atLeast(reason, result, leftMax * rightMax + 1);
    } else {
      return super.explain(reason);
    }
    return true;
  }

  @Override
  int sign(int leftSign, int rightSign) {
    return leftSign * rightSign;
  }

  @Override
  boolean narrow(Range x, Range y, Range z) {
    return z.narrow(x.low * y.low, x.high * y.high) && divide(x, z, y) && divide(y, z, x);
  }

  private static boolean divide(Range factor, Range product, Range other) {
    return other.high == 0
        || factor.narrow(
            (product.low + other.high - 1) / other.high,
            other.low == 0 ? factor.high : product.high / other.low);
  }
}
