package dev.vicinity.solver.internal.portfolio;

import java.util.List;

/**
 * A method that improves a run's answer or its bound, in lanes of {@link Rounds}. Its own methods
 * run on the solving thread between rounds. Making one must cost next to nothing, since most runs
 * end early: heavy set-up belongs in a lane's first turn.
 *
 * <p>Everything that it does depends on the problem, the seed and earlier rounds alone.
 */
public interface Improver {
  /** The weight of a method that suits the problem. */
  int FULL = 16;

  /** Its claim on the next round, beside the others'. 0 while it has nothing to do. */
  int weight();

  /** The work that it must have saved up before its first turn, for a costly set-up. */
  default long entryFee() {
    return 0;
  }

  /** Its turns in the next round, which total about so much work. An overrun is paid back later. */
  List<Rounds.Turn> plan(long work);

  /** Gathers what its lanes found, in a fixed order, once a round that it was in is whole. */
  default void merge() {}

  /** Whether it has shown that no better solution lies within the limit on values. */
  default boolean hasSearchedAll() {
    return false;
  }
}
