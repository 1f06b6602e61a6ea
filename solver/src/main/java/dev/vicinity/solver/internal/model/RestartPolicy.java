package dev.vicinity.solver.internal.model;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.LongUnaryOperator;

/**
 * When a plain search restarts, and what it then keeps of the best solution.
 *
 * @param cutoffs the failures that end each run, by its number from 1
 * @param relaxed the variables that may keep their values, which must all be in a stage
 * @param percentKept the chance that each of them does
 */
public record RestartPolicy(LongUnaryOperator cutoffs, IntList relaxed, int percentKept) {
  /** One run, which keeps nothing. */
  public static final RestartPolicy NONE =
      new RestartPolicy(run -> Long.MAX_VALUE, IntList.of(), 0);

  /** 1, 1, 2, 1, 1, 2, 4 and so on, from an index of 1. */
  public static long luby(long index) {
    long rest = index;
    while (Long.bitCount(rest + 1) > 1) {
      rest -= Long.highestOneBit(rest) - 1;
    }
    return (rest + 1) / 2;
  }

  /** Whether it changes nothing about a search. */
  public boolean isNone() {
    return cutoffs.applyAsLong(1) == Long.MAX_VALUE && relaxed.isEmpty();
  }
}
