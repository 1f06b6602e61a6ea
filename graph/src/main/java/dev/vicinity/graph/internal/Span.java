package dev.vicinity.graph.internal;

/** A closed interval of ints packed in a long. Spans sort by their low end, then their high end. */
public final class Span {
  /** Overlaps nothing, and is neutral in {@link #hull}. */
  public static final long EMPTY = pack(Integer.MAX_VALUE, Integer.MIN_VALUE);

  /** Tells an index that an item is empty for good, and so needs no entry. */
  public static final long NEVER = EMPTY + 1;

  private Span() {}

  /**
   * The span from low to high, or {@link #EMPTY} if high is less. Ends past 32 bits are clamped,
   * which keeps every overlap.
   */
  public static long of(long low, long high) {
    return high < low ? EMPTY : pack(clamp(low), clamp(high));
  }

  public static int low(long span) {
    return (int) (span >> 32);
  }

  public static int high(long span) {
    return (int) span ^ Integer.MIN_VALUE;
  }

  public static boolean overlap(long a, long b) {
    return low(a) <= high(b) && low(b) <= high(a);
  }

  public static long hull(long a, long b) {
    return pack(Math.min(low(a), low(b)), Math.max(high(a), high(b)));
  }

  public static long intersection(long a, long b) {
    int low = Math.max(low(a), low(b));
    int high = Math.min(high(a), high(b));
    return high < low ? EMPTY : pack(low, high);
  }

  /** The two extreme ints are kept free, so that even the widest span misses {@link #EMPTY}. */
  private static int clamp(long value) {
    return (int) Math.max(Integer.MIN_VALUE + 1, Math.min(Integer.MAX_VALUE - 1, value));
  }

  private static long pack(int low, int high) {
    return ((long) low << 32) | ((high ^ Integer.MIN_VALUE) & 0xFFFF_FFFFL);
  }
}
