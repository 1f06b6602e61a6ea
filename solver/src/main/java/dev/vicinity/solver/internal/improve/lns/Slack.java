package dev.vicinity.solver.internal.improve.lns;

import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.portfolio.Budget;

/**
 * How much later each task could start at no cost to the makespan, by a shift to the right. It only
 * guides the windows, so maximum delays are left out.
 */
final class Slack {
  private Slack() {}

  /** The slack of each present task. */
  static int[] of(Wiring wiring, int[] values, int makespan, Budget budget) {
    Problem problem = wiring.problem;
    int[] mirrored = values.clone();
    int[] earliest = new int[problem.tasks()];
    for (int task = 0; task < earliest.length; task++) {
      mirrored[problem.start[task]] = -wiring.end(task, values);
      earliest[task] = -Math.min(makespan, problem.deadline[task]);
    }
    int[] slack = new int[earliest.length];
    Chains chains = new Chains(wiring, mirrored, budget, (before, after) -> {});
    for (int task : wiring.byStart(mirrored)) {
      int start = chains.place(task, earliest[task]);
      slack[task] = (int) Math.min(Problem.LIMIT, (long) wiring.start(task, mirrored) - start);
      long latestStart = -(long) start - wiring.duration(task, values);
      Wiring.forEach(
          wiring.incoming,
          task,
          link -> {
            int from = problem.linkFrom[link];
            long latestEnd = latestStart - wiring.lag(link, values) + wiring.duration(from, values);
            earliest[from] = (int) Math.max(earliest[from], -latestEnd);
          });
    }
    return slack;
  }
}
