package dev.vicinity.filters.internal.function;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;
import dev.vicinity.filters.internal.Supposed;

/**
 * A result is the greater of two other variables, on bounds, or for a sign of -1 the lesser. It
 * posts no precedence, and so suits a narrow result, round which no cycle can crawl for long.
 */
record Larger(int x, int y, int result, int sign) implements Propagator {
  @Override
  public void watch(Domains domains, Watches watches) {
    watches.add(x, Change.BOUNDS);
    watches.add(y, Change.BOUNDS);
    watches.add(result, Change.BOUNDS);
  }

  @Override
  public boolean propagate(Store store) {
    Domains domains = store.domains();
    long floor = Math.max(low(domains, x), low(domains, y));
    long ceiling = Math.max(high(domains, x), high(domains, y));
    if (!keep(store, result, floor, ceiling)) {
      return false;
    }
    floor = low(domains, result);
    ceiling = high(domains, result);
    if (!keep(store, x, high(domains, y) < floor ? floor : -Domains.LIMIT, ceiling)
        || !keep(store, y, high(domains, x) < floor ? floor : -Domains.LIMIT, ceiling)) {
      return false;
    }
    boolean stable =
        ceiling == Math.max(high(domains, x), high(domains, y))
            && floor >= Math.max(low(domains, x), low(domains, y))
            && (high(domains, y) >= floor || low(domains, x) >= floor);
    return !stable || store.settle();
  }

  /** One of the two lay above the result, or else both lay below it. */
  @Override
  public boolean explain(Reason reason) {
    long floor = sign > 0 ? Supposed.min(reason, result) : -Supposed.max(reason, result);
    long ceiling = supposedHigh(reason, result);
    for (int variable : new int[] {x, y}) {
      long least = sign > 0 ? Supposed.min(reason, variable) : -Supposed.max(reason, variable);
      if (least > ceiling) {
        long split = variable == reason.variable() ? least : ceiling + 1;
        stateAtLeast(reason, variable, split);
        stateAtMost(reason, result, split - 1);
        return true;
      }
    }
    long reach = Math.max(supposedHigh(reason, x), supposedHigh(reason, y));
    long split = result == reason.variable() ? floor : reach + 1;
    stateAtLeast(reason, result, split);
    stateAtMost(reason, x, split - 1);
    stateAtMost(reason, y, split - 1);
    return true;
  }

  private long low(Domains domains, int variable) {
    return sign > 0 ? domains.min(variable) : -domains.max(variable);
  }

  private long high(Domains domains, int variable) {
    return sign > 0 ? domains.max(variable) : -domains.min(variable);
  }

  private boolean keep(Store store, int variable, long from, long to) {
    return store.keep(variable, sign > 0 ? from : -to, sign > 0 ? to : -from);
  }

  private long supposedHigh(Reason reason, int variable) {
    return sign > 0 ? Supposed.max(reason, variable) : -Supposed.min(reason, variable);
  }

  private void stateAtLeast(Reason reason, int variable, long value) {
    if (sign > 0) {
      Supposed.atLeast(reason, variable, value);
    } else {
      Supposed.atMost(reason, variable, -value);
    }
  }

  private void stateAtMost(Reason reason, int variable, long value) {
    if (sign > 0) {
      Supposed.atMost(reason, variable, value);
    } else {
      Supposed.atLeast(reason, variable, -value);
    }
  }
}
