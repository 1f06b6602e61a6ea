package dev.vicinity.solver.internal.live;

/**
 * What a call may still spend on moving tasks. A unit is about one task handled once. Prices depend
 * only on the schedule, never on the engine's counters, which a loaded copy would not share.
 */
final class Work {
  /**
   * On a crowded resource a region can grow without end, and its chances fall as it does. So
   * growing may take only one such share of the limit, and the rest is for work that is sure to
   * end.
   */
  private static final int SHARES = 32;

  private final long limit;
  private long left;
  private long reserve;

  Work(long limit) {
    this.limit = limit;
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

  /** Gives the next task to be placed its share for growing. */
  void beginPlacement() {
    reserve = Math.max(0, left - limit / SHARES);
  }

  /** What is left of that share. */
  long leftToGrow() {
    return Math.max(0, left - reserve);
  }
}
