package dev.vicinity.solver.internal;

import dev.vicinity.solver.internal.model.Checker;
import dev.vicinity.solver.internal.model.Dominance;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Stage;
import dev.vicinity.solver.internal.model.Timeline;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.portfolio.Tally;
import dev.vicinity.solver.internal.search.Solutions;
import dev.vicinity.solver.internal.search.Space;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Predicate;

/** The solutions of a problem, counted, and whether they were all. */
public record Census(long solutions, boolean complete, Effort effort) {
  /**
   * Hands over checked solutions that differ on the variables of the stages, until the reader
   * returns false.
   */
  public static Census take(
      Problem problem, Settings settings, Budget budget, Predicate<Outcome> reader) {
    try (Run run = new Run(problem, settings, budget)) {
      Dominance dominance = new Dominance(problem, Stage.variablesOf(settings.stages()));
      Timeline timeline = new Timeline(problem, dominance);
      OptionalDouble first = OptionalDouble.empty();
      long count = 0;
      boolean complete = false;
      try {
        Space space =
            run.encode(dominance.min, dominance.max, timeline.horizon, timeline, settings.rules());
        Solutions solutions = new Solutions(space, dominance, settings.stages(), settings.seed());
        boolean wanted = true;
        while (wanted && solutions.advance()) {
          int[] values = space.leastValues();
          Checker.check(problem, values);
          first = count++ == 0 ? OptionalDouble.of(budget.seconds()) : first;
          wanted = reader.test(outcome(values, run.effort(Tally.NOTHING, first)));
        }
        complete = wanted;
      } catch (Budget.Exhausted stop) {
        // The solutions so far stand.
      }
      return new Census(count, complete, run.effort(Tally.NOTHING, first));
    }
  }

  private static Outcome outcome(int[] values, Effort effort) {
    return new Outcome(
        Optional.of(values),
        OptionalLong.empty(),
        OptionalLong.empty(),
        Optional.empty(),
        Optional.empty(),
        effort);
  }
}
