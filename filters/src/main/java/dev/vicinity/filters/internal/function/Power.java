package dev.vicinity.filters.internal.function;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;

/**
 * {@code result = base ^ exponent}, on bounds. A negative exponent gives 1 divided by the positive
 * power, and 0 to the power 0 is 1.
 *
 * <p>Exponents below 0 differ only in parity, and so do those above 31, where only a base of -1, 0
 * or 1 fits. That leaves at most 36 classes, each narrowed for both signs of the base.
 */
public final class Power implements Propagator {
  private static final int NEGATIVE_EVEN = -2;
  private static final int LARGE_EVEN = 32;
  private static final long TOO_LARGE = 1L << 31;

  private final int base;
  private final int exponent;
  private final int result;
  private final Range x = new Range();
  private final Range y = new Range();
  private final Range z = new Range();
  private final Range bases = new Range();
  private final Range exponents = new Range();
  private final Range results = new Range();

  /** Any of the three may be the same variable. */
  public Power(int base, int exponent, int result) {
    this.base = base;
    this.exponent = exponent;
    this.result = result;
  }

  @Override
  public void watch(Domains domains, Watches watches) {
    watches.add(base, Change.ANY);
    watches.add(exponent, Change.ANY);
    watches.add(result, Change.ANY);
  }

  @Override
  public boolean propagate(Store store) {
    Domains domains = store.domains();
    bases.clear();
    exponents.clear();
    results.clear();
    int min = domains.min(exponent);
    int max = domains.max(exponent);
    int first = min < 0 ? NEGATIVE_EVEN : Math.min(min, LARGE_EVEN);
    int last = max >= LARGE_EVEN ? LARGE_EVEN + 1 : Math.max(max, -1);
    for (int power = first; power <= last; power++) {
      y.low = power < 0 ? min : Math.max(min, power);
      y.high = power >= LARGE_EVEN ? max : Math.min(max, power);
      y.low += (y.low ^ power) & 1;
      y.high -= (y.high ^ power) & 1;
      if (!y.isEmpty() && domains.next(exponent, y.low - 1) <= y.high) {
        tryClass(domains, power, 1);
        tryClass(domains, power, -1);
      }
    }
    return bases.confine(store, base)
        && exponents.confine(store, exponent)
        && results.confine(store, result);
  }

  @Override
  public boolean explain(Reason reason) {
    Range.state(reason, base);
    reason.domain(exponent);
    Range.state(reason, result);
    return true;
  }

  private void tryClass(Domains domains, int power, int baseSign) {
    int sign = (power & 1) == 0 ? 1 : baseSign;
    if (power > 0) {
      if (load(domains, baseSign, sign)
          && x.narrow(z.low == 0 ? 0 : root(z.low - 1, power) + 1, root(z.high, power))
          && z.narrow(raise(x.low, power), raise(x.high, power))) {
        cover(baseSign, sign);
      }
      return;
    }
    if (load(domains, baseSign, sign) && z.narrow(1, 1) && (power == 0 || x.narrow(1, 1))) {
      cover(baseSign, sign);
    }
    if (power < 0 && load(domains, baseSign, sign) && z.narrow(0, 0) && x.narrow(2, x.high)) {
      cover(baseSign, sign);
    }
  }

  private boolean load(Domains domains, int baseSign, int sign) {
    return x.load(domains, base, baseSign, 0) && z.load(domains, result, sign, 0);
  }

  private void cover(int baseSign, int sign) {
    bases.cover(x, baseSign);
    exponents.cover(y, 1);
    results.cover(z, sign);
  }

  /** The power, or some number past every domain. */
  private static long raise(long magnitude, int power) {
    long value = 1;
    for (int i = 0; i < power && value < TOO_LARGE; i++) {
      value *= magnitude;
    }
    return value;
  }

  /** The greatest number whose power is at most a value. Floating point only gives the guess. */
  private static long root(long value, int power) {
    long root =
        (long) (power == 2 ? Math.sqrt((double) value) : Math.pow((double) value, 1.0 / power)) + 1;
    while (raise(root, power) > value) {
      root--;
    }
    return root;
  }
}
