package dev.vicinity.solver.internal.search;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.cumulative.Cumulative;
import dev.vicinity.filters.task.TaskVariable;
import dev.vicinity.solver.internal.model.Calendar;
import dev.vicinity.solver.internal.portfolio.Budget;

/** Puts a calendar on a resource of its highest capacity, as fixed tasks that take the excess. */
final class Closures {
  private Closures() {}

  /** Adds the fixed tasks for the times in [from, to). */
  static void add(
      Cumulative resource, Calendar calendar, int from, int to, Engine engine, Budget budget) {
    int first = calendar.stepAt(from);
    for (int step = first; step < calendar.steps() && calendar.from(step) < to; step++) {
      budget.pace(step - first, calendar.steps());
      int withheld = calendar.highest - calendar.level(step);
      int start = Math.max(from, calendar.from(step));
      int end = Math.min(to, calendar.to(step));
      while (withheld > 0 && start < end) {
        // A stretch across 0 may be longer than any one duration.
        int length = (start < 0 ? Math.min(0, end) : end) - start;
        TaskVariable closure =
            TaskVariable.ofLength(engine, engine.newVariable(start, start), length);
        resource.add(closure, engine.constant(withheld));
        start += length;
      }
    }
  }
}
