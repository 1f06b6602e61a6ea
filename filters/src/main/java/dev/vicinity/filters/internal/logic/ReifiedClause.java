package dev.vicinity.filters.internal.logic;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Store;

/** One of a few distinct literals is true exactly when another literal is. */
final class ReifiedClause implements Propagator {
  private final int[] literals;
  private final int holds;

  ReifiedClause(int[] literals, int holds) {
    this.literals = literals;
    this.holds = holds;
  }

  @Override
  public void watch(Domains domains, Watches watches) {
    for (int literal : literals) {
      watches.add(Literal.variable(literal), Change.FIXED);
    }
    watches.add(Literal.variable(holds), Change.FIXED);
  }

  @Override
  public boolean propagate(Store store) {
    Domains domains = store.domains();
    int open = 0;
    int last = 0;
    for (int literal : literals) {
      if (!domains.isFixed(Literal.variable(literal))) {
        open++;
        last = literal;
      } else if (Literal.isTrue(domains, literal)) {
        return Literal.satisfy(store, holds) && store.entail();
      }
    }
    if (open == 0) {
      return Literal.satisfy(store, Literal.not(holds)) && store.entail();
    }
    if (Literal.isFalse(domains, holds)) {
      for (int literal : literals) {
        if (!Literal.satisfy(store, Literal.not(literal))) {
          return false;
        }
      }
      return store.entail();
    }
    return open > 1
        || !Literal.isTrue(domains, holds)
        || (Literal.satisfy(store, last) && store.entail());
  }
}
