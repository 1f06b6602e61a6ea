package dev.vicinity.filters.internal.horizon;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Store;

/** {@code clipped = min(duration, LIMIT − start)}: the part of a task that an end can describe. */
public record Clipping(int start, int duration, int clipped) implements Propagator {
  private static final long LIMIT = Domains.LIMIT;

  @Override
  public void watch(Domains domains, Watches watches) {
    watches.add(start, Change.BOUNDS);
    watches.add(duration, Change.BOUNDS);
    watches.add(clipped, Change.BOUNDS);
  }

  @Override
  public boolean propagate(Store store) {
    Domains domains = store.domains();
    long leastRoom = LIMIT - domains.max(start);
    return store.keep(
            clipped,
            Math.min(domains.min(duration), leastRoom),
            Math.min(domains.max(duration), LIMIT - domains.min(start)))
        && store.removeBelow(duration, domains.min(clipped))
        && (domains.max(clipped) >= leastRoom || store.removeAbove(duration, domains.max(clipped)));
  }
}
