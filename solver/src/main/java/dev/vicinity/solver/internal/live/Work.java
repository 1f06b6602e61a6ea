package dev.vicinity.solver.internal.live;

/**
 * What a call may still spend on moving tasks. A unit is about one task handled once. Prices depend
 * only on the schedule, never on the engine's counters, which a loaded copy would not share.
 */
final class Work {
  private long left;

  Work(long limit) {
    left = limit;
  }

  /** Pays, and says whether the limit still holds. */
  boolean spend(long units) {
    left -= units;
    return left >= 0;
  }

  boolean isSpent() {
    return left < 0;
  }

  long left() {
    return Math.max(0, left);
  }
}
