package dev.vicinity.solver.internal;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Hint;
import dev.vicinity.solver.internal.schedule.ListScheduling;
import dev.vicinity.solver.internal.schedule.Timing;
import dev.vicinity.solver.internal.search.GuidedDive;
import java.util.Optional;

/** Finds a solution near an answer that is not valid, with an effort in proportion to its size. */
public final class Repair {
  private Repair() {}

  /** Keeps the order of a plain schedule, or else as many values as propagation allows. */
  public static Optional<int[]> of(SolveContext context, Hint hint) {
    Optional<int[]> reordered =
        context.isPlanExact()
            ? ListScheduling.near(context.timing(), context.budget(), wishes(context, hint))
                .map(context::values)
            : Optional.empty();
    return reordered.or(() -> GuidedDive.solve(context, hint.values));
  }

  /** A task with no start wishes to follow its predecessors. */
  private static int[] wishes(SolveContext context, Hint hint) {
    int[] starts = context.starts(hint.values);
    Timing timing = context.timing();
    for (int task = 0; task < starts.length; task++) {
      long wish = Math.min(starts[task], timing.latestStart(task));
      starts[task] = (int) Math.max(timing.earliestStart(task), wish);
    }
    return starts;
  }
}
