package dev.vicinity.engine;

import org.jspecify.annotations.Nullable;

/**
 * What one job, arc or propagator removed at the root of a live engine, and when it read the
 * domains. It is withdrawn whole if something that it may have read is taken back.
 */
final class Deduction {
  static final long NEVER = Long.MAX_VALUE;
  static final int NONE = -1;

  /** Whether it read frozen domains, once. Any other reads them again for each removal. */
  final boolean frozen;

  // A read at some time sees the removals up to that time.
  long firstRead = NEVER;
  long lastRead = -1;

  @Nullable Removal removals;

  /** There only in an engine with explanations. */
  LiveTracing.@Nullable Premises premises;

  // For a job: its neighbours among the rule's deductions, and its number in the index of
  // stretches.
  @Nullable Deduction newer;
  @Nullable Deduction older;
  int stretch = NONE;

  /** The deduction of an arc or a propagator, which has read nothing yet. */
  Deduction() {
    frozen = false;
  }

  /** The deduction of a job. */
  Deduction(long read) {
    frozen = true;
    readAt(read);
  }

  void readAt(long time) {
    firstRead = Math.min(firstRead, time);
    lastRead = time;
  }

  /** Whether it read the domains from one time on, and before another. */
  boolean readBetween(long since, long until) {
    return lastRead >= since && firstRead < until;
  }

  boolean isWithdrawn() {
    return firstRead == NEVER;
  }

  void clear() {
    firstRead = NEVER;
    lastRead = -1;
    removals = null;
  }
}
