package dev.vicinity.filters.internal.function;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Store;

/** {@code result = |variable|}, on the bounds of each sign. */
public record Absolute(int variable, int result) implements Propagator {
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
    return store.keep(result, least, Math.max(-domains.min(variable), domains.max(variable)))
        && store.keep(variable, -domains.max(result), domains.max(result))
        && store.removeRange(variable, 1L - domains.min(result), domains.min(result) - 1L);
  }
}
