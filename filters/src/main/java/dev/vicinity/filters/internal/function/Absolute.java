package dev.vicinity.filters.internal.function;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;

/** {@code result = |variable|}, on the bounds of each sign. */
public record Absolute(int variable, int result) implements Propagator {
  /** The note on what the variable loses, which may be the result too. */
  private static final int OF_VARIABLE = 1;

  @Override
  public void watch(Domains domains, Watches watches) {
    watches.add(variable, Change.ANY);
    watches.add(result, Change.BOUNDS);
  }

  @Override
  public boolean propagate(Store store) {
    Domains domains = store.domains();
    long above = domains.next(variable, -1);
    long below = domains.previous(variable, 1);
    long least = below == Long.MIN_VALUE ? above : Math.min(above, -below);
    if (!store.keep(result, least, Math.max(-domains.min(variable), domains.max(variable)))) {
      return false;
    }
    store.note(OF_VARIABLE);
    return store.keep(variable, -domains.max(result), domains.max(result))
        && store.removeRange(variable, 1L - domains.min(result), domains.min(result) - 1L);
  }

  @Override
  public boolean explain(Reason reason) {
    long from = reason.from();
    long to = reason.to();
    if (reason.note() != OF_VARIABLE) {
      if (reason.raisesMin()) {
        reason.without(variable, -to, to);
      } else {
        reason.atLeast(variable, 1 - from);
        reason.atMost(variable, from - 1);
      }
    } else if (reason.raisesMin() || reason.lowersMax()) {
      reason.atMost(result, (reason.raisesMin() ? -to : from) - 1);
    } else {
      reason.atLeast(result, Math.max(-from, to) + 1);
    }
    return true;
  }
}
