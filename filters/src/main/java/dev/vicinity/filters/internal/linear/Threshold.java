package dev.vicinity.filters.internal.linear;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;
import dev.vicinity.filters.internal.Supposed;

/** {@code variable <= bound} exactly when the truth has a value. */
record Threshold(int variable, long bound, int truth, int when) implements Propagator {
  @Override
  public void watch(Domains domains, Watches watches) {
    if (!domains.isFixed(truth)) {
      watches.add(variable, Change.BOUNDS);
      watches.add(truth, Change.FIXED);
    }
  }

  @Override
  public boolean propagate(Store store) {
    Domains domains = store.domains();
    if (domains.max(variable) <= bound) {
      return store.fix(truth, when) && store.entail();
    }
    if (domains.min(variable) > bound) {
      return store.fix(truth, 1 - when) && store.entail();
    }
    if (!domains.isFixed(truth)) {
      return true;
    }
    return domains.min(truth) == when
        ? store.removeAbove(variable, bound) && store.entail()
        : store.removeBelow(variable, bound + 1) && store.entail();
  }

  @Override
  public boolean explain(Reason reason) {
    if (Supposed.value(reason, truth) == when) {
      Supposed.atLeast(reason, variable, bound + 1);
    } else {
      Supposed.atMost(reason, variable, bound);
    }
    return true;
  }
}
