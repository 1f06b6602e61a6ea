package dev.vicinity.filters.internal.function;

import dev.vicinity.engine.Store;

/** {@code result = left % right}, with the sign of the left, on bounds. */
public final class Remainder extends BySigns {
  /** The divisor loses the value 0. */
  public Remainder(int left, int right, int result) {
    super(left, right, result);
  }

  @Override
  public boolean propagate(Store store) {
    // No remainder equals its divisor, which bounds would find out one value at a time.
    return result != right && store.removeRange(right, 0, 0) && super.propagate(store);
  }

  @Override
  int sign(int leftSign, int rightSign) {
    return leftSign;
  }

  @Override
  boolean narrow(Range x, Range y, Range z) {
    if (!z.narrow(0, Math.min(x.high, y.high - 1))
        || !x.narrow(z.low, x.high)
        || !y.narrow(z.low + 1, x.low > z.high ? x.high - z.low : y.high)
        || (y.low == y.high && !align(x, y.low, z))) {
      return false;
    }
    long quotient = x.low / y.high;
    return quotient != x.high / y.low
        || (z.narrow(x.low - quotient * y.high, x.high - quotient * y.low)
            && x.narrow(z.low + quotient * y.low, z.high + quotient * y.high));
  }

  /** Moves each bound of the dividend to the nearest value whose remainder is in range. */
  private static boolean align(Range x, long divisor, Range z) {
    long first = x.low % divisor;
    long last = x.high % divisor;
    return x.narrow(
        x.low - first + (first > z.high ? divisor + z.low : z.low),
        x.high - last + (last < z.low ? z.high - divisor : z.high));
  }
}
