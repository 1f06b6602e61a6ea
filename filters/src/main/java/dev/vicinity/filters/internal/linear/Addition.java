package dev.vicinity.filters.internal.linear;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;

/** {@code x + y = z + shift} on bounds, over three distinct variables. */
record Addition(int x, int y, int z, long shift) implements Propagator {
  /** Whether a sum has this form: three unit terms that do not all have one sign. */
  static boolean suits(Sum sum) {
    long[] factors = sum.coefficients;
    return sum.size() == 3
        && sum.hasUnitCoefficients()
        && Math.abs(factors[0] + factors[1] + factors[2]) == 1;
  }

  /** Says that a sum that {@link #suits} is 0. */
  static Addition of(Sum sum) {
    long[] factors = sum.coefficients;
    long sign = factors[0] + factors[1] + factors[2];
    int odd = factors[0] != sign ? 0 : factors[1] != sign ? 1 : 2;
    int[] terms = sum.variables;
    return new Addition(
        terms[(odd + 1) % 3], terms[(odd + 2) % 3], terms[odd], sign * sum.constant);
  }

  @Override
  public void watch(Domains domains, Watches watches) {
    watches.add(x, Change.BOUNDS);
    watches.add(y, Change.BOUNDS);
    watches.add(z, Change.BOUNDS);
  }

  /** One pass reaches the fixpoint, unless a bound jumps a hole. */
  @Override
  public boolean propagate(Store store) {
    Domains domains = store.domains();
    long below = shift + domains.max(z) - domains.min(x) - domains.min(y);
    long above = (long) domains.max(x) + domains.max(y) - domains.min(z) - shift;
    if (below < 0
        || above < 0
        || !limit(store, x, below, above)
        || !limit(store, y, below, above)
        || !limit(store, z, above, below)) {
      return false;
    }
    long minX = domains.min(x);
    long maxX = domains.max(x);
    long minY = domains.min(y);
    long maxY = domains.max(y);
    long minZ = domains.min(z) + shift;
    long maxZ = domains.max(z) + shift;
    long slack = Math.min(maxZ - minX - minY, maxX + maxY - minZ);
    return slack < Math.max(maxZ - minZ, Math.max(maxX - minX, maxY - minY)) || store.settle();
  }

  @Override
  public boolean explain(Reason reason) {
    long[] factors = {1, 1, -1};
    int[] terms = {x, y, z};
    return Excess.explain(reason, factors, terms, 1, shift)
        || Excess.explain(reason, factors, terms, -1, -shift);
  }

  /** Lets a variable lie only so far above its minimum, and so far below its maximum. */
  private static boolean limit(Store store, int variable, long rise, long fall) {
    Domains domains = store.domains();
    return store.keep(variable, domains.max(variable) - fall, domains.min(variable) + rise);
  }
}
