package dev.vicinity.cli.internal.tune;

import java.util.function.LongSupplier;

/** Takes timings until a deadline. */
record Stopwatch(LongSupplier clock, long deadline) {
  /** A run this many times as long as the defaults' is hopeless. */
  private static final int CUT_OFF = 4;

  /** A short run is not hopeless for having met a collection or cold code. */
  private static final long GRACE = 50_000_000;

  /** Less than this is too little to time, and is repeated. */
  private static final long SHORTEST = 20_000_000;

  long left() {
    return deadline - clock.getAsLong();
  }

  boolean isOver() {
    return left() <= 0;
  }

  /** Returns the mean of enough laps to time, or the first that did not finish. */
  Lap time(Course course, Setting setting) {
    long began = clock.getAsLong();
    long total = 0;
    int laps = 0;
    do {
      long cutOff = clock.getAsLong() + CUT_OFF * course.nanos() + GRACE;
      Lap lap =
          course.run(setting, setting.changes().isEmpty() ? deadline : Math.min(deadline, cutOff));
      if (lap.ending() != Lap.Ending.FINISHED) {
        return lap;
      }
      total += lap.nanos();
      laps++;
    } while (clock.getAsLong() - began < SHORTEST);
    return new Lap(Lap.Ending.FINISHED, Math.max(1, total / laps));
  }

  /** Roughly how long it takes to time the defaults on a course. */
  static long cost(Course course) {
    return Math.max(SHORTEST, course.nanos());
  }
}
