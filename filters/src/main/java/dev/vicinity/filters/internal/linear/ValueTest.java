package dev.vicinity.filters.internal.linear;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;
import dev.vicinity.filters.internal.Supposed;

/** {@code variable = value} exactly when the truth has a value. */
record ValueTest(int variable, long value, int truth, int when) implements Propagator {
  @Override
  public void watch(Domains domains, Watches watches) {
    if (!domains.isFixed(truth)) {
      watches.addValue(variable, value);
      watches.add(truth, Change.FIXED);
    }
  }

  @Override
  public boolean propagate(Store store) {
    Domains domains = store.domains();
    if (domains.isFixed(truth)) {
      return domains.min(truth) == when
          ? store.fix(variable, value) && store.entail()
          : store.removeRange(variable, value, value) && store.entail();
    }
    if (!domains.contains(variable, value)) {
      return store.fix(truth, 1 - when) && store.entail();
    }
    return !domains.isFixed(variable) || (store.fix(truth, when) && store.entail());
  }

  @Override
  public boolean explain(Reason reason) {
    if (Supposed.value(reason, truth) == when) {
      Supposed.without(reason, variable, value);
    } else {
      Supposed.value(reason, variable);
    }
    return true;
  }
}
