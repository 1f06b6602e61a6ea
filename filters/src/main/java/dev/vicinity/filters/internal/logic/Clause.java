package dev.vicinity.filters.internal.logic;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;

/**
 * One of several distinct literals is true. It remembers two that were not false, which stay so
 * after a pop, and looks further only when one of them is.
 */
final class Clause implements Propagator {
  private final int[] literals;
  private int first;
  private int second = 1;

  Clause(int[] literals) {
    this.literals = literals;
  }

  @Override
  public void watch(Domains domains, Watches watches) {
    for (int literal : literals) {
      Literal.watchFalsity(watches, literal);
    }
  }

  @Override
  public boolean propagate(Store store) {
    Domains domains = store.domains();
    if (Literal.isTrue(domains, literals[first]) || Literal.isTrue(domains, literals[second])) {
      return store.entail();
    }
    first = support(domains, first, second);
    second = support(domains, second, first);
    if (Literal.isFalse(domains, literals[first])) {
      return Literal.satisfy(store, literals[second]) && store.entail();
    }
    return !Literal.isFalse(domains, literals[second])
        || (Literal.satisfy(store, literals[first]) && store.entail());
  }

  @Override
  public boolean explain(Reason reason) {
    Literal.denyOthers(reason, literals, Literal.claimed(reason));
    return true;
  }

  /** The next position, going round, whose literal is not false; the same one if there is none. */
  private int support(Domains domains, int from, int taken) {
    int position = from;
    do {
      if (position != taken && !Literal.isFalse(domains, literals[position])) {
        break;
      }
      position = position + 1 == literals.length ? 0 : position + 1;
    } while (position != from);
    return position;
  }
}
