package dev.vicinity.solver.internal.learn;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.schedule.Plan;
import dev.vicinity.solver.internal.schedule.Timing;
import java.util.Arrays;

/**
 * The variables of an exact plan: the starts, the cost, a Boolean that is always true, and one for
 * each of the {@link Pairs} that says whether its first task goes first. Times count grid steps.
 */
final class Formula {
  final Plan plan;
  final int tasks;
  final int step;
  final int[] duration;
  final Pairs pairs;

  /** Whether the cost is the makespan. */
  final boolean timed;

  /** The resource whose capacity is the cost, or -1. */
  final int levelled;

  final int cost;
  final int truth;
  final int firstOrder;

  /** Each view's first bound. */
  final int[] bounds;

  /** States the problem of finding a solution that costs no more than a target. */
  Formula(SolveContext context, int target, Budget budget) {
    plan = context.plan();
    tasks = plan.size;
    step = context.timeline().step;
    duration = Arrays.stream(plan.duration).map(length -> length / step).toArray();
    Objective objective = context.problem().objective;
    timed = objective.kind() == Objective.Kind.MAKESPAN;
    levelled = objective.kind() == Objective.Kind.PEAK ? objective.subject() : -1;
    int[] capacity = plan.capacity.clone();
    if (levelled >= 0) {
      capacity[levelled] = Math.min(capacity[levelled], target);
    }
    Timing timing = context.timing();
    pairs = new Pairs(timing, capacity, budget);
    cost = tasks;
    truth = tasks + 1;
    firstOrder = tasks + 2;
    bounds = new int[2 * (firstOrder + pairs.size())];
    int horizon = context.timeline().horizon;
    for (int task = 0; task < tasks; task++) {
      long end = Math.min(timing.latestEnd(task), horizon);
      limit(task, onGrid(timing.earliestStart(task)), onGrid(end - plan.duration[task]));
    }
    if (timed) {
      limit(cost, onGrid(timing.criticalPath()), onGrid(horizon));
    } else if (levelled >= 0) {
      limit(cost, 0, capacity[levelled]);
      pairs.cumulative.set(levelled);
    }
    limit(truth, 1, 1);
    for (int pair = 0; pair < pairs.size(); pair++) {
      limit(firstOrder + pair, 0, 1);
    }
  }

  /** The last grid point up to a time. */
  int onGrid(long time) {
    return Math.toIntExact(Math.floorDiv(time, step));
  }

  /** What one unit of the cost variable is worth in the objective. */
  int costUnit() {
    return timed ? step : 1;
  }

  private void limit(int variable, int min, int max) {
    bounds[2 * variable] = min;
    bounds[2 * variable + 1] = -max;
  }
}
