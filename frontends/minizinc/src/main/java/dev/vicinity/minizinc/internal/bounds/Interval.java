package dev.vicinity.minizinc.internal.bounds;

import static dev.vicinity.minizinc.internal.read.Value.INFINITY;

import dev.vicinity.solver.Model;

/**
 * A range of integers. A low end of minus infinity or a high end of infinity is no bound. On
 * overflow an operation widens its result, so the result always holds every true value.
 */
public record Interval(long low, long high) {
  /** The values that a variable of the solver can take. */
  public static final Interval NARROW = around(Model.MAX_VALUE);

  static final Interval ALL = around(INFINITY);
  static final Interval EMPTY = new Interval(INFINITY, -INFINITY);

  public static Interval of(long value) {
    return new Interval(value, value);
  }

  public static Interval atLeast(long low) {
    return new Interval(low, INFINITY);
  }

  public static Interval atMost(long high) {
    return new Interval(-INFINITY, high);
  }

  public static Interval around(long magnitude) {
    return new Interval(-magnitude, magnitude);
  }

  public boolean isEmpty() {
    return low > high;
  }

  public boolean isBounded() {
    return low != -INFINITY && high != INFINITY;
  }

  boolean isFixed() {
    return low == high && isBounded();
  }

  boolean contains(long value) {
    return low <= value && value <= high;
  }

  public boolean contains(Interval other) {
    return low <= other.low && other.high <= high;
  }

  /** Whether a variable of the solver can hold these values, less some offset. */
  public boolean isShort() {
    return isBounded() && add(high, -low) <= 2L * Model.MAX_VALUE;
  }

  public long magnitude() {
    return Math.max(Math.abs(low), Math.abs(high));
  }

  public long nearestToZero() {
    return Math.max(low, Math.min(high, 0));
  }

  public Interval intersect(Interval other) {
    return new Interval(Math.max(low, other.low), Math.min(high, other.high));
  }

  public Interval hull(Interval other) {
    return new Interval(Math.min(low, other.low), Math.max(high, other.high));
  }

  public Interval negated() {
    return new Interval(-high, -low);
  }

  public Interval plus(Interval other) {
    return new Interval(
        low == -INFINITY || other.low == -INFINITY ? -INFINITY : add(low, other.low),
        high == INFINITY || other.high == INFINITY ? INFINITY : add(high, other.high));
  }

  public Interval plus(long value) {
    return plus(of(value));
  }

  public Interval times(long factor) {
    long one = multiply(low, factor);
    long other = multiply(high, factor);
    return new Interval(Math.min(one, other), Math.max(one, other));
  }

  Interval times(Interval other) {
    return times(other.low).hull(times(other.high));
  }

  /** The integers whose product with a factor other than 0 lies in this range. */
  Interval over(long factor) {
    if (factor < 0) {
      return negated().over(-factor);
    }
    return new Interval(
        low == -INFINITY ? low : -Math.floorDiv(-low, factor),
        high == INFINITY ? high : Math.floorDiv(high, factor));
  }

  /** The quotients, rounded toward 0. It is empty if the only divisor is 0. */
  public Interval quotient(Interval divisor) {
    return byPositive(divisor).hull(byPositive(divisor.negated()).negated());
  }

  /** The remainders, which have the sign of the dividend. */
  public Interval remainder(Interval divisor) {
    long most = divisor.isBounded() ? divisor.magnitude() - 1 : INFINITY;
    return hull(of(0)).intersect(around(most));
  }

  private Interval byPositive(Interval divisor) {
    Interval positive = divisor.intersect(atLeast(1));
    return positive.isEmpty()
        ? EMPTY
        : new Interval(leastQuotient(low, positive), -leastQuotient(-high, positive));
  }

  private static long leastQuotient(long dividend, Interval divisor) {
    if (dividend < 0) {
      return dividend == -INFINITY ? dividend : dividend / divisor.low;
    }
    return divisor.high == INFINITY ? 0 : dividend / divisor.high;
  }

  private static long add(long one, long other) {
    long sum = one + other;
    boolean overflows = ((one ^ sum) & (other ^ sum)) < 0;
    return overflows ? Long.signum(one) * INFINITY : Math.max(sum, -INFINITY);
  }

  private static long multiply(long one, long other) {
    long product = one * other;
    boolean overflows = Math.multiplyHigh(one, other) != product >> 63;
    return overflows ? ((one ^ other) < 0 ? -INFINITY : INFINITY) : Math.max(product, -INFINITY);
  }
}
