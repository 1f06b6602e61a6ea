package dev.vicinity.filters.internal.logic;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;

/** One of a few distinct literals is true exactly when another literal is. */
final class ReifiedClause implements Propagator {
  // The notes: which deduction was made.
  private static final int ONE_TRUE = 0;
  private static final int ALL_FALSE = 1;
  private static final int DENIED = 2;
  private static final int ONE_LEFT = 3;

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
        store.note(ONE_TRUE);
        return Literal.satisfy(store, holds) && store.entail();
      }
    }
    if (open == 0) {
      store.note(ALL_FALSE);
      return Literal.satisfy(store, Literal.not(holds)) && store.entail();
    }
    if (Literal.isFalse(domains, holds)) {
      store.note(DENIED);
      for (int literal : literals) {
        if (!Literal.satisfy(store, Literal.not(literal))) {
          return false;
        }
      }
      return store.entail();
    }
    store.note(ONE_LEFT);
    return open > 1
        || !Literal.isTrue(domains, holds)
        || (Literal.satisfy(store, last) && store.entail());
  }

  @Override
  public boolean explain(Reason reason) {
    switch (reason.note()) {
      case ONE_TRUE -> Literal.state(reason, oldestTrue(reason));
      case ALL_FALSE -> Literal.denyOthers(reason, literals, -1);
      case DENIED -> Literal.state(reason, Literal.not(holds));
      default -> {
        Literal.state(reason, holds);
        Literal.denyOthers(reason, literals, Literal.claimed(reason));
      }
    }
    return true;
  }

  private int oldestTrue(Reason reason) {
    int oldest = literals[0];
    for (int literal : literals) {
      if (Literal.since(reason, literal) < Literal.since(reason, oldest)) {
        oldest = literal;
      }
    }
    return oldest;
  }
}
