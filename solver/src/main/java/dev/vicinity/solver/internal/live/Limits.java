package dev.vicinity.solver.internal.live;

import dev.vicinity.engine.Domains;

/** The ranges of a live schedule's numbers. Within them, no sum that it takes overflows. */
public final class Limits {
  /** The largest magnitude of a time. */
  public static final long TIME = 1L << 61;

  /** The largest magnitude of a duration or a lag. */
  public static final long LENGTH = 1L << 60;

  /** The largest capacity or demand. */
  public static final int LOAD = Domains.LIMIT;

  private Limits() {}

  /** The nearest time that a schedule can hold. */
  public static long time(long time) {
    return clamp(time, -TIME, TIME);
  }

  /** Returns a duration, unless it is out of range. */
  public static long duration(long duration) {
    return within("duration", duration, 0, LENGTH);
  }

  /** Returns a lag, unless it is out of range. */
  public static long lag(long lag) {
    return within("lag", lag, -LENGTH, LENGTH);
  }

  /** Returns a capacity or a demand, unless it is out of range. */
  public static int load(String what, long load) {
    return (int) within(what, load, 0, LOAD);
  }

  /** Refuses a window or a period that is backwards, or that holds no time of a schedule. */
  public static void requireSpan(String what, long from, long to) {
    if (from > to || from > TIME || to < -TIME) {
      String fault = from > to ? "ends before it begins" : "lies outside the times ±" + TIME;
      throw new IllegalArgumentException(
          "the " + what + " from " + from + " to " + to + " " + fault);
    }
  }

  /** Returns a value, unless it is out of a range. */
  public static long within(String what, long value, long least, long most) {
    if (value < least || value > most) {
      String bound = value < least ? "at least " + least : "at most " + most;
      throw new IllegalArgumentException("the " + what + " must be " + bound + ", not " + value);
    }
    return value;
  }

  static long clamp(long value, long least, long most) {
    return Math.max(least, Math.min(value, most));
  }
}
