package dev.vicinity.filters.internal.function;

/** {@code result = left · right}, on bounds. */
public final class Product extends BySigns {
  /** A square is narrowed better by {@link Power}. */
  public Product(int left, int right, int result) {
    super(left, right, result);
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
