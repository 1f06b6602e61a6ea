package dev.vicinity.filters.internal.logic;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Store;

/** A 0/1 variable and the value that makes it true, packed in an int. */
final class Literal {
  private Literal() {}

  static int of(int variable, int value) {
    return 2 * variable + value;
  }

  static int not(int literal) {
    return literal ^ 1;
  }

  static int variable(int literal) {
    return literal >> 1;
  }

  static boolean isTrue(Domains domains, int literal) {
    return (literal & 1) == 1 ? domains.min(literal >> 1) == 1 : domains.max(literal >> 1) == 0;
  }

  static boolean isFalse(Domains domains, int literal) {
    return isTrue(domains, not(literal));
  }

  static boolean satisfy(Store store, int literal) {
    return store.fix(literal >> 1, literal & 1);
  }

  static void watchFalsity(Propagator.Watches watches, int literal) {
    watches.add(literal >> 1, (literal & 1) == 1 ? Propagator.Change.MAX : Propagator.Change.MIN);
  }
}
