package dev.vicinity.filters.internal.function;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;

/**
 * {@code result = base²}. It narrows as a {@link Power} does, and is quick on a base of one sign.
 */
public final class Square implements Propagator {
  private final int base;
  private final int result;
  private final Power power;

  /** The exponent is a variable that is fixed to 2. */
  public Square(int base, int two, int result) {
    this.base = base;
    this.result = result;
    power = new Power(base, two, result);
  }

  @Override
  public void watch(Domains domains, Watches watches) {
    power.watch(domains, watches);
  }

  @Override
  public boolean propagate(Store store) {
    Domains domains = store.domains();
    long min = domains.min(base);
    long max = domains.max(base);
    if (min < 0 || base == result) {
      return power.propagate(store);
    }
    if (!store.keep(result, min * min, max * max)) {
      return false;
    }
    long least = domains.min(result);
    long most = domains.max(result);
    if (least > min * min || most < max * max) {
      // A square root is correctly rounded, so its whole part is exact for any 32-bit value.
      min = (long) Math.ceil(Math.sqrt((double) least));
      max = (long) Math.sqrt((double) most);
      if (!store.keep(base, min, max) || !store.keep(result, min * min, max * max)) {
        return false;
      }
    }
    boolean stable =
        domains.min(base) == min
            && domains.max(base) == max
            && domains.min(result) == min * min
            && domains.max(result) == max * max;
    return !stable || store.settle();
  }

  @Override
  public boolean explain(Reason reason) {
    return power.explain(reason);
  }
}
