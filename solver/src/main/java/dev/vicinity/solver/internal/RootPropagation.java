package dev.vicinity.solver.internal;

import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Timeline;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.portfolio.Tally;
import dev.vicinity.solver.internal.search.Space;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.OptionalDouble;

/** Propagation alone. It assumes no horizon and no best values, so that every solution is kept. */
public final class RootPropagation {
  private RootPropagation() {}

  /** Propagates a problem as far as the budget allows. */
  public static RootWindows propagate(Problem problem, Settings settings, Budget budget) {
    try (Run run = new Run(problem, settings, budget)) {
      Timeline timeline = new Timeline(problem, problem.min, problem.max);
      Space space = null;
      boolean complete;
      try {
        space =
            run.encode(
                problem.min,
                problem.max,
                Problem.LIMIT,
                timeline,
                settings.rules().unconditional());
        if (!space.propagate()) {
          space = null;
          run.concludeEmpty(timeline);
        }
        complete = true;
      } catch (Budget.Exhausted stop) {
        // How far the engine got depends on the clock, so a replay could not give those bounds.
        space = null;
        complete = run.refutation().isPresent();
      }
      return new RootWindows(
          IntArrayList.wrap(space == null ? problem.min : space.leastValues()),
          IntArrayList.wrap(space == null ? problem.max : space.greatestValues()),
          complete,
          run.refutation(),
          run.effort(Tally.NOTHING, OptionalDouble.empty()));
    }
  }
}
