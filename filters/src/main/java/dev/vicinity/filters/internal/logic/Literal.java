package dev.vicinity.filters.internal.logic;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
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

  /** The literal that a reason is asked for. */
  static int claimed(Reason reason) {
    return of(reason.variable(), reason.raisesMin() ? 1 : 0);
  }

  /** States that a literal is true. */
  static void state(Reason reason, int literal) {
    if ((literal & 1) == 1) {
      reason.atLeast(literal >> 1, 1);
    } else {
      reason.atMost(literal >> 1, 0);
    }
  }

  /** States that all literals are false, but for one that need not be among them. */
  static void denyOthers(Reason reason, int[] literals, int except) {
    for (int literal : literals) {
      if (literal != except) {
        state(reason, not(literal));
      }
    }
  }

  /** When a literal became true, as {@link Reason#sinceAtLeast} counts. */
  static int since(Reason reason, int literal) {
    return (literal & 1) == 1
        ? reason.sinceAtLeast(literal >> 1, 1)
        : reason.sinceAtMost(literal >> 1, 0);
  }
}
