package dev.vicinity.filters.internal.linear;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Store;

/**
 * {@code before + lag <= after} exactly when the truth is 1. Once the truth is known, the
 * precedence or its opposite joins the engine's network, which sees cycles.
 */
record Difference(int before, long lag, int after, int truth) implements Propagator {
  @Override
  public void watch(Domains domains, Watches watches) {
    if (!domains.isFixed(truth)) {
      watches.addGap(before, after, -lag);
      watches.addGap(after, before, lag - 1);
      watches.add(truth, Change.FIXED);
    }
  }

  @Override
  public boolean propagate(Store store) {
    Domains domains = store.domains();
    if (domains.max(before) + lag <= domains.min(after)) {
      return store.removeBelow(truth, 1) && store.entail();
    }
    if (domains.min(before) + lag > domains.max(after)) {
      return store.removeAbove(truth, 0) && store.entail();
    }
    if (!domains.isFixed(truth)) {
      return true;
    }
    return domains.min(truth) == 1
        ? enforce(store, before, lag, after)
        : enforce(store, after, 1 - lag, before);
  }

  /** With one end fixed, a bound says it all and no arc is needed. */
  private static boolean enforce(Store store, int first, long gap, int second) {
    Domains domains = store.domains();
    if (domains.isFixed(first)) {
      return store.removeBelow(second, domains.min(first) + gap) && store.entail();
    }
    if (domains.isFixed(second)) {
      return store.removeAbove(first, domains.min(second) - gap) && store.entail();
    }
    store.postPrecedence(first, gap, second);
    return store.entail();
  }
}
