package dev.vicinity.solver;

/** How a sum compares with a constant in {@link Relations#linear}. */
public enum Comparison {
  /** The sum equals the constant. */
  EQUAL,
  /** The sum differs from the constant. */
  NOT_EQUAL,
  /** The sum is no greater than the constant. */
  AT_MOST
}
