package dev.vicinity.bench.internal.contest;

import java.time.Duration;
import java.util.function.Consumer;

/** One file's clock, which stamps each report. Any thread may report. */
final class Stopwatch {
  private final Duration limit;
  private final Consumer<Message> referee;
  private final long started;

  Stopwatch(Duration limit, Consumer<Message> referee) {
    this.limit = limit;
    this.referee = referee;
    referee.accept(new Message(Signal.STARTED, 0, 0));
    started = System.nanoTime();
  }

  long nanos() {
    return System.nanoTime() - started;
  }

  Duration left() {
    Duration left = limit.minusNanos(nanos());
    return left.isNegative() ? Duration.ZERO : left;
  }

  void report(Signal signal) {
    report(signal, 0);
  }

  void report(Signal signal, int value) {
    report(signal, value, nanos());
  }

  /** Reports what was known at an earlier time. */
  void report(Signal signal, int value, long nanos) {
    referee.accept(new Message(signal, nanos, value));
  }
}
