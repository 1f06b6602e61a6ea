package dev.vicinity.solver.internal.improve.lns;

/** A solution that one lane is improving. Its cost never rises. */
interface Site {
  /** The number of kinds of neighbourhood. */
  int kinds();

  /** Frees about so many things, searches, and keeps the result if it is no worse. */
  Verdict attempt(int kind, int size);

  /** The cost of {@link #values}. */
  long cost();

  /** The solution, in an array that nobody will write to. */
  int[] values();

  /** Whether it can do nothing more until the lanes are merged. */
  default boolean isSpent() {
    return false;
  }
}
