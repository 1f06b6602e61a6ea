package dev.vicinity.solver.internal;

import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.portfolio.Tally;
import java.util.OptionalDouble;

/** What a run cost. The public statistics say what each figure means. */
public record Effort(
    long work, Tally tally, OptionalDouble firstSolutionSeconds, double solveSeconds) {
  /** The same, with the work and the time that a budget has come to since. */
  Effort upTo(Budget budget) {
    return new Effort(budget.work(), tally, firstSolutionSeconds, budget.seconds());
  }
}
