package dev.vicinity.solver.internal.improve.tabu;

import dev.vicinity.solver.internal.portfolio.Budget;

/**
 * One way to look for shorter schedules, in lanes. A lane writes only what is its own; the other
 * methods run between rounds.
 */
interface ShopStage {
  /** How many lanes there are at the usual width. */
  int LANES = 4;

  /** Prepares a round, given the best schedule that anyone has. */
  void prepare(ShopSchedule best, Budget budget);

  /** Whether a lane has anything to do in the next round. */
  default boolean isBusy(int lane) {
    return true;
  }

  /** Works in a lane until the budget's work reaches a mark or a makespan meets the bound. */
  void advance(int lane, Budget budget, long until, int bound);

  /** Gathers the lanes' findings, and returns the best of them and of a known schedule. */
  ShopSchedule merge(ShopSchedule best, Budget budget);

  /** The stage for the next round. */
  default ShopStage next() {
    return this;
  }
}
