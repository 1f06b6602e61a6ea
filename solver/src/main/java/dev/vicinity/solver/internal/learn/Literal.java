package dev.vicinity.solver.internal.learn;

/**
 * Packs the statement "a view is at least a value" into a long. View 2x is variable x and view 2x +
 * 1 is its negative, so an upper bound is a lower bound too and every rule is written once.
 */
final class Literal {
  private Literal() {}

  static long of(int view, int value) {
    return (long) view << 32 | (value & 0xFFFFFFFFL);
  }

  static int view(long literal) {
    return (int) (literal >>> 32);
  }

  static int value(long literal) {
    return (int) literal;
  }

  static long not(long literal) {
    return of(view(literal) ^ 1, 1 - value(literal));
  }

  /** The upper of the two values of a Boolean's view. A guard holds when its view has it. */
  static int top(int view) {
    return ~view & 1;
  }
}
