package dev.vicinity.solver;

/** How hard {@link Model#allDifferent(List, Consistency)} filters. The solutions are the same. */
public enum Consistency {
  /** Removes each fixed variable's value from the others. */
  FORWARD_CHECKING,
  /** Also removes the bounds that Hall intervals rule out. */
  BOUNDS,
  /** Removes every value that no matching supports. */
  ARC
}
