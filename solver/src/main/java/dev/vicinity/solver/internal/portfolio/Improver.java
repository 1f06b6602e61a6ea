package dev.vicinity.solver.internal.portfolio;

import dev.vicinity.solver.internal.model.Refutation;
import java.util.List;
import java.util.Optional;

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

  /** Whether it gains so fast that the others, and what they need prepared, should wait. */
  default boolean leads() {
    return false;
  }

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

  /** The tasks to blame, if it has shown that there is no solution at all and can name some. */
  default Optional<Refutation> refutation() {
    return Optional.empty();
  }
}
