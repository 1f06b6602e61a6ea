package dev.vicinity.bench.internal.contest;

import java.util.OptionalInt;
import java.util.stream.IntStream;

/** What a solver claims of one file: its best objective, and the lower bound that it proved. */
public record Answer(OptionalInt objective, OptionalInt bound, boolean infeasible) {
  public static final Answer NONE = new Answer(OptionalInt.empty(), OptionalInt.empty(), false);

  /** Whether nothing is left to find: the objective is optimal, or there is no solution. */
  public boolean isProved() {
    return infeasible || (objective.isPresent() && objective.equals(bound));
  }

  /** Adds a claim. A weaker one changes nothing. */
  Answer with(Signal signal, int value) {
    IntStream claim = IntStream.of(value);
    return switch (signal) {
      case SOLUTION ->
          new Answer(IntStream.concat(objective.stream(), claim).min(), bound, infeasible);
      case BOUND ->
          new Answer(objective, IntStream.concat(bound.stream(), claim).max(), infeasible);
      case INFEASIBLE -> new Answer(objective, bound, true);
      default -> this;
    };
  }
}
