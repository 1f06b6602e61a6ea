package dev.vicinity.solver.internal;

import dev.vicinity.solver.internal.model.Refutation;
import dev.vicinity.solver.internal.portfolio.Budget;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What a solve found.
 *
 * @param solution the best checked solution
 * @param objective that solution's cost
 * @param bound a proved lower bound on the cost
 * @param refutation why there is no solution, if that was proved
 * @param note what became of a starting answer that was not valid
 * @param effort what it cost
 */
public record Outcome(
    Optional<int[]> solution,
    OptionalLong objective,
    OptionalLong bound,
    Optional<Refutation> refutation,
    Optional<String> note,
    Effort effort) {
  /** The same outcome with a better reason, for which the budget has paid. */
  public Outcome refutedBy(Refutation reason, Budget budget) {
    return new Outcome(solution, objective, bound, Optional.of(reason), note, effort.upTo(budget));
  }
}
