package dev.vicinity.minizinc.internal;

import java.util.concurrent.TimeUnit;

/** The time since a run began, and whether it should stop. Any thread may use it. */
final class Clock {
  private final long start;
  private final long limit;
  private volatile boolean stopped;

  /** Takes, in milliseconds, the time that has gone already and the limit. */
  Clock(long gone, long limit) {
    start = System.nanoTime() - TimeUnit.MILLISECONDS.toNanos(gone);
    this.limit = TimeUnit.MILLISECONDS.toNanos(limit);
  }

  double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  long nanosLeft() {
    return Math.max(0, limit - (System.nanoTime() - start));
  }

  void stop() {
    stopped = true;
  }

  boolean wasStopped() {
    return stopped;
  }

  boolean isOver() {
    return stopped || nanosLeft() == 0;
  }
}
