package dev.vicinity.engine.internal;

/**
 * A statement about one variable, packed in a long: a view is at least a value, or a variable is
 * not a value. View 2v is variable v, and view 2v + 1 is its negation, so both bounds only rise.
 */
public final class Literal {
  private Literal() {}

  /** A view is at least a value. For a hole, the view is the complement of the variable. */
  public static long of(int view, int value) {
    return (long) view << Integer.SIZE | Integer.toUnsignedLong(value);
  }

  public static long atLeast(int variable, int value) {
    return of(2 * variable, value);
  }

  public static long atMost(int variable, int value) {
    return of(2 * variable + 1, -value);
  }

  /** Whether it says that a variable is not a value. */
  public static boolean isHole(long literal) {
    return literal < 0;
  }

  public static int view(long literal) {
    return (int) (literal >> Integer.SIZE);
  }

  public static int value(long literal) {
    return (int) literal;
  }

  public static int variable(long literal) {
    return isHole(literal) ? ~view(literal) : view(literal) >> 1;
  }

  /** The opposite of a bound. */
  public static long not(long bound) {
    return of(view(bound) ^ 1, 1 - value(bound));
  }

  /** Whether a literal is true when its variable has a value. */
  public static boolean holds(long literal, int value) {
    if (isHole(literal)) {
      return value != value(literal);
    }
    return ((view(literal) & 1) == 0 ? value : -value) >= value(literal);
  }
}
