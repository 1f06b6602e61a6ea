package dev.vicinity.filters.internal;

/**
 * A height at each point in time. Ranges are half open, and must not be empty unless it says so.
 * The steps reported may be finer than the function needs.
 */
public interface StepFunction {
  /** The greatest height anywhere. */
  long peak();

  /** The greatest height in a range. */
  long max(long from, long to);

  /** The end of the last step in a range that passes a limit; the least long if none does. */
  long endOfLastAbove(long from, long to, long limit);

  /** The start of the first step in a range that passes a limit; the greatest long if none does. */
  long startOfFirstAbove(long from, long to, long limit);

  /**
   * The first start, from a time on, of a stretch of positive length that stays within a limit of
   * at least 0. It gives up, with a start past the latest, once it knows that there is no earlier
   * one.
   */
  default long earliestFit(long from, long latest, long length, long limit) {
    long start = from;
    long clear = from;
    while (start <= latest) {
      long blockedUntil = endOfLastAbove(clear, start + length, limit);
      if (blockedUntil == Long.MIN_VALUE) {
        break;
      }
      clear = Math.max(blockedUntil, start + length);
      start = blockedUntil;
    }
    return start;
  }

  /** The mirror of {@link #earliestFit}: the last end, up to a time, or one before the earliest. */
  default long latestFit(long to, long earliest, long length, long limit) {
    long end = to;
    long clear = to;
    while (end >= earliest) {
      long blockedFrom = startOfFirstAbove(end - length, clear, limit);
      if (blockedFrom == Long.MAX_VALUE) {
        break;
      }
      clear = Math.min(blockedFrom, end - length);
      end = blockedFrom;
    }
    return end;
  }
}
