package dev.vicinity.solver.internal.improve;

import dev.vicinity.engine.EngineOptions;
import dev.vicinity.solver.internal.model.Dominance;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Rules;
import dev.vicinity.solver.internal.model.Stage;
import dev.vicinity.solver.internal.model.Timeline;
import dev.vicinity.solver.internal.model.globals.Divisible;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.portfolio.Incumbent;
import dev.vicinity.solver.internal.portfolio.Lanes;
import dev.vicinity.solver.internal.portfolio.Rounds;
import dev.vicinity.solver.internal.portfolio.Width;
import dev.vicinity.solver.internal.schedule.Plan;
import dev.vicinity.solver.internal.schedule.Timing;
import java.util.Arrays;
import java.util.List;

/**
 * What a run's improvers work with. The incumbent, the budget and the rounds belong to the solving
 * thread; a lane has an incumbent and a budget of its own. The rest is immutable.
 *
 * @param timing the problem's relaxation, which has no structural conflict
 * @param engine the options for an engine inside a lane: one thread, and the run's stop signal
 * @param rules how resources are filtered
 * @param stages the variables that the user would fix first, and how
 */
public record SolveContext(
    Timing timing,
    Dominance dominance,
    Timeline timeline,
    Incumbent incumbent,
    Budget budget,
    Rounds rounds,
    EngineOptions engine,
    Rules rules,
    List<Stage> stages,
    long seed) {

  /** The problem's relaxation. */
  public Plan plan() {
    return timing.plan;
  }

  /** How many lanes a round holds. */
  public Width width() {
    return rounds.width;
  }

  /** Lanes that each search the whole problem, of which there are usually so many. */
  public Lanes lanes(int usual, Lanes.Start start) {
    return new Lanes(rounds, usual, seed, start);
  }

  /** The problem. */
  public Problem problem() {
    return timing.plan.problem;
  }

  /** Whether the plan is the whole problem: its schedules are solutions, and hold a best one. */
  public boolean isPlanExact() {
    return dominance.leavesPlainSchedule(problem());
  }

  /** Whether every constraint can be cut down to a neighbourhood. */
  public boolean isDivisible() {
    return dominance.tiedStarts.isEmpty()
        && problem().constraints.stream().allMatch(Divisible.class::isInstance);
  }

  /** The solution in which the tasks of an exact plan have these starts. */
  public int[] values(int[] starts) {
    Plan plan = plan();
    int[] values = dominance.min.clone();
    for (int task = 0; task < plan.size; task++) {
      values[plan.problem.start[plan.source[task]]] = starts[task];
    }
    return values;
  }

  /** The starts of the plan's tasks in a solution. */
  public int[] starts(int[] values) {
    Plan plan = plan();
    int[] starts = new int[plan.size];
    Arrays.setAll(starts, task -> values[plan.problem.start[plan.source[task]]]);
    return starts;
  }
}
