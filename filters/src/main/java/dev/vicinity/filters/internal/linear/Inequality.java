package dev.vicinity.filters.internal.linear;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;
import dev.vicinity.filters.internal.Supposed;

/** A sum is at most 0 exactly when the truth is 1. It is bounds consistent, in linear time. */
record Inequality(Sum sum, int truth) implements Propagator {
  @Override
  public void watch(Domains domains, Watches watches) {
    boolean holds = domains.min(truth) == 1;
    for (int i = 0; i < sum.size(); i++) {
      Change side = (sum.coefficients[i] > 0) == holds ? Change.MIN : Change.MAX;
      watches.add(sum.variables[i], domains.isFixed(truth) ? side : Change.BOUNDS);
    }
    watches.add(truth, Change.FIXED);
  }

  @Override
  public boolean propagate(Store store) {
    sum.measure(store);
    if (sum.high <= 0) {
      return store.removeBelow(truth, 1) && store.entail();
    }
    if (sum.low > 0) {
      return store.removeAbove(truth, 0) && store.entail();
    }
    if (!store.domains().isFixed(truth)) {
      return true;
    }
    return store.domains().min(truth) == 1
        ? sum.limit(store, 1, -sum.low) && store.settle()
        : sum.limit(store, -1, sum.high - 1) && store.settle();
  }

  @Override
  public boolean explain(Reason reason) {
    if (sum.wide) {
      return false;
    }
    return Supposed.value(reason, truth) == 1
        ? sum.exceeds(reason, 1, 0)
        : sum.exceeds(reason, -1, -1);
  }
}
