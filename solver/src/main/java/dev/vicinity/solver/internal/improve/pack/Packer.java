package dev.vicinity.solver.internal.improve.pack;

import dev.vicinity.solver.internal.portfolio.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Solves one kind of packing on plain arrays. Its results depend on its arguments alone, never on
 * the clock: it only pays a {@link Budget}, which throws when time is up.
 */
public interface Packer {
  /** A good first packing, in near-linear time. */
  Packing construct(Budget budget);

  /** A cost that no packing beats. */
  long lowerBound(Budget budget);

  /** Starts a search. Lanes run at the same time, and may differ in method as well as in seed. */
  Walk walk(int lane, long seed);

  /** A search that can pause. It shares nothing mutable with other walks. */
  interface Walk {
    /**
     * Goes on until the budget's work reaches a mark, or a little past it.
     *
     * @param best the best packing that anyone has found
     * @param bound a cost that no packing beats
     * @return a packing that costs less than the best, or null
     */
    @Nullable Packing advance(Packing best, long bound, long until, Budget budget);
  }
}
