package dev.vicinity.filters.internal.logic;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;

/** One of two literals is true. */
record BinaryClause(int first, int second) implements Propagator {
  @Override
  public void watch(Domains domains, Watches watches) {
    Literal.watchFalsity(watches, first);
    Literal.watchFalsity(watches, second);
  }

  @Override
  public boolean propagate(Store store) {
    if (Literal.isFalse(store.domains(), first)) {
      return Literal.satisfy(store, second);
    }
    return !Literal.isFalse(store.domains(), second) || Literal.satisfy(store, first);
  }

  @Override
  public boolean explain(Reason reason) {
    Literal.state(reason, Literal.not(Literal.claimed(reason) == first ? second : first));
    return true;
  }
}
