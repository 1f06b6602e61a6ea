package dev.vicinity.solver.internal.model;

/** Two ints in a long that sorts by the first and then by the second, both signed. */
public final class Pair {
  private Pair() {}

  /** Packs two ints. */
  public static long of(int first, int second) {
    return ((long) first << 32) | Integer.toUnsignedLong(second ^ Integer.MIN_VALUE);
  }

  /** The first of a pair. */
  public static int first(long pair) {
    return (int) (pair >> 32);
  }

  /** The second of a pair. */
  public static int second(long pair) {
    return (int) pair ^ Integer.MIN_VALUE;
  }
}
