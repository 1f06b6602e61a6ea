package dev.vicinity.filters.internal.horizon;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;
import dev.vicinity.filters.internal.Supposed;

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

  @Override
  public boolean explain(Reason reason) {
    long least = Supposed.min(reason, clipped);
    if (least > Supposed.max(reason, duration)) {
      Supposed.atLeast(reason, clipped, least);
      Supposed.atMost(reason, duration, least - 1);
    } else if (least > LIMIT - Supposed.min(reason, start)) {
      Supposed.atLeast(reason, clipped, least);
      Supposed.atLeast(reason, start, LIMIT - least + 1);
    } else {
      long most = Supposed.max(reason, clipped);
      Supposed.atMost(reason, clipped, most);
      Supposed.atLeast(reason, duration, most + 1);
      Supposed.atMost(reason, start, LIMIT - most - 1);
    }
    return true;
  }
}
