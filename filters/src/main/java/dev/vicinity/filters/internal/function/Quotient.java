package dev.vicinity.filters.internal.function;

import dev.vicinity.engine.Store;

/** {@code result = left / right}, rounded toward 0, on bounds. */
public final class Quotient extends BySigns {
  /** The divisor loses the value 0. */
  public Quotient(int left, int right, int result) {
    super(left, right, result);
  }

  @Override
  public boolean propagate(Store store) {
    return store.removeRange(right, 0, 0) && super.propagate(store);
  }

  @Override
  int sign(int leftSign, int rightSign) {
    return leftSign * rightSign;
  }

  @Override
  boolean narrow(Range x, Range y, Range z) {
    return z.narrow(x.low / y.high, x.high / y.low)
        && x.narrow(z.low * y.low, (z.high + 1) * y.high - 1)
        && y.narrow(x.low / (z.high + 1) + 1, z.low == 0 ? y.high : x.high / z.low);
  }
}
