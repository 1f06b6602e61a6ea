package dev.vicinity.solver.internal.search;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;

/** Keeps both bounds of a start on the grid, so that no nogood moves it by less than a step. */
record OnGrid(int start, int step) implements Propagator {
  @Override
  public void watch(Domains domains, Watches watches) {
    watches.add(start, Change.BOUNDS);
  }

  @Override
  public boolean propagate(Store store) {
    Domains domains = store.domains();
    return store.keep(start, -floor(-(long) domains.min(start)), floor(domains.max(start)))
        && store.settle();
  }

  @Override
  public boolean explain(Reason reason) {
    if (reason.raisesMin()) {
      reason.atLeast(start, floor(reason.to()) + 1);
    } else {
      reason.atMost(start, -floor(-reason.from()) - 1);
    }
    return true;
  }

  private long floor(long time) {
    return Math.floorDiv(time, step) * step;
  }
}
