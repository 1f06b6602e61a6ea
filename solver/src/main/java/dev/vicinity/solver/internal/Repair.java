package dev.vicinity.solver.internal;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.improve.core.Cores;
import dev.vicinity.solver.internal.model.Hint;
import dev.vicinity.solver.internal.schedule.ListScheduling;
import dev.vicinity.solver.internal.schedule.Timing;
import dev.vicinity.solver.internal.search.Completion;
import java.util.Optional;

/** Finds a solution near an answer that is not valid, with an effort in proportion to its size. */
final class Repair {
  private Repair() {}

  /**
   * Keeps the order of a schedule, or else as many values as propagation allows. A task with no
   * start follows its predecessors.
   */
  static Optional<int[]> of(SolveContext context, Hint hint) {
    return reorder(context, hint.values)
        .or(() -> Completion.of(context).complete(hint.values, context.problem().startVariables()));
  }

  private static Optional<int[]> reorder(SolveContext context, int[] values) {
    if (context.isPlanExact()) {
      Timing timing = context.timing();
      return ListScheduling.near(timing, context.budget(), timing.clamp(context.starts(values)))
          .map(context::values);
    }
    if (context.problem().tasks() == 0) {
      return Optional.empty();
    }
    Cores cores =
        new Cores(
            context.problem(),
            context.dominance(),
            context.engine(),
            context.budget(),
            context.seed());
    return cores.near(values).flatMap(core -> cores.reschedule(core, values, false));
  }
}
