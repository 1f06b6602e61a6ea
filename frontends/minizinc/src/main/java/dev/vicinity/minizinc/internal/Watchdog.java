package dev.vicinity.minizinc.internal;

import java.io.UncheckedIOException;
import java.util.concurrent.TimeUnit;

/**
 * Ends the process with the best answer so far, on a signal or past the time limit, if the solver
 * does not end it first. MiniZinc kills a solver 200 ms after it has asked it to stop.
 */
final class Watchdog {
  private static final long SIGNAL_GRACE_MILLIS = 80;
  private static final long LIMIT_GRACE_MILLIS = 500;

  private Watchdog() {}

  /** The process must then end by halting, since a plain exit would count as a signal. */
  static void start(Flags flags, Clock clock, Report report) {
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> end(0, SIGNAL_GRACE_MILLIS, clock, report)));
    if (flags.milliseconds != Flags.NO_LIMIT) {
      Thread timer = new Thread(() -> end(clock.nanosLeft(), LIMIT_GRACE_MILLIS, clock, report));
      timer.setDaemon(true);
      timer.start();
    }
  }

  private static void end(long delayNanos, long graceMillis, Clock clock, Report report) {
    try {
      TimeUnit.NANOSECONDS.sleep(delayNanos);
      clock.stop();
      Thread.sleep(graceMillis);
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
    }
    try {
      report.finish(false);
      Runtime.getRuntime().halt(0);
    } catch (UncheckedIOException nobodyListens) {
      Runtime.getRuntime().halt(1);
    }
  }
}
