package dev.vicinity.solver.internal.improve.level;

import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.schedule.Timing;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * A {@link BreakoutSearch} on a whole plan, from given starts and under the plan's own capacities.
 * The schedule always keeps its windows and precedences. Owned by one thread.
 */
public final class OverloadRepair {
  private final CellSchedule schedule;
  private final BreakoutSearch search;
  private final Budget budget;

  private OverloadRepair(
      Grid grid, int[] starts, boolean fastPenalties, SplittableRandom random, Budget budget) {
    this.budget = budget;
    budget.spend((long) grid.plan.capacity.length * grid.cells / 8);
    grid.pullBack(grid.last, budget);
    int[] cells = grid.cellsAt(starts);
    grid.pullBack(cells, budget);
    schedule = new CellSchedule(grid, cells, fastPenalties, budget);
    search = new BreakoutSearch(schedule, new PushingMoves(schedule), random);
    schedule.aimAt(schedule.limit[grid.subject]).forEach(search.taskMoves.overloads::enqueue);
  }

  /**
   * Begins from starts within the windows, unless the tasks are too short for the time they span.
   *
   * @param timing of a plan with a resource, in which every task has a deadline
   * @param step a divisor of every release, duration and lag
   * @param fastPenalties see {@link AttemptSettings#fastPenalties}
   */
  public static Optional<OverloadRepair> of(
      Timing timing,
      int step,
      int[] starts,
      boolean fastPenalties,
      SplittableRandom random,
      Budget budget) {
    return Grid.scale(timing, step, Problem.LIMIT)
        .map(scale -> new Grid(timing, scale))
        .map(grid -> new OverloadRepair(grid, starts, fastPenalties, random, budget));
  }

  /** Searches until no overload is left or the budget's work reaches a mark. */
  public void run(long until) {
    search.removeOverloads(until, budget);
  }

  /** At least the number of overloaded cells, and 0 once a run has removed them all. */
  public int overloads() {
    return search.taskMoves.overloads.size();
  }

  /** The present starts, in a new array. */
  public int[] starts() {
    return schedule.grid.times(schedule.start);
  }
}
