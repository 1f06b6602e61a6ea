package dev.vicinity.solver.internal.improve.region;

import dev.vicinity.solver.internal.improve.level.OverloadRepair;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.schedule.Plan;
import dev.vicinity.solver.internal.schedule.Timing;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Moves the tasks of a region by an {@link OverloadRepair} for as long as the overloads become
 * fewer. It keeps the outcome only if that has less excess than there was, and proves nothing.
 */
final class LocalRepair implements Attempt {
  private static final int FIRST_PATIENCE = 1 << 14;
  private static final int PATIENCE_PER_TASK = 16;

  /** The work between two looks at the progress. */
  private static final int SLICE = 1 << 11;

  private final RegionProblem problem;
  private final Budget budget;
  private final double excess;
  private final Optional<OverloadRepair> repair;
  private final long patience;
  private final long workAtStart;
  private long workAtProgress;

  /** The count of overloads below which it has made progress. */
  private int goal = Integer.MAX_VALUE;

  LocalRepair(OverloadedSchedule schedule, Region region, SplittableRandom random, Budget budget) {
    this.budget = budget;
    problem =
        new RegionProblem(
            schedule,
            region,
            task -> region.holds(schedule.start[task], schedule.end(task)),
            budget);
    excess = problem.excess(problem.starts);
    repair =
        excess > 0 && problem.hasUses() ? begin(schedule.timeline.step, random) : Optional.empty();
    long least =
        FIRST_PATIENCE
            + (long) PATIENCE_PER_TASK
                * schedule.startsIn(region.spot().from(), region.spot().to());
    patience = least << Math.min(region.spot().doublings(), 16);
    workAtStart = budget.work();
    workAtProgress = workAtStart;
  }

  private Optional<OverloadRepair> begin(int step, SplittableRandom random) {
    Problem small =
        problem.build(place -> problem.earliest(place, true), place -> problem.latest(place, true));
    boolean fastPenalties = problem.region.spot().doublings() % 3 != 2;
    Timing timing = new Timing(new Plan(small), budget);
    return OverloadRepair.of(timing, step, problem.starts, fastPenalties, random, budget);
  }

  @Override
  public Optional<Finding> advance(long until) {
    if (repair.isPresent()) {
      OverloadRepair search = repair.get();
      while (search.overloads() > 0 && !isStalled()) {
        if (budget.work() >= until) {
          return Optional.empty();
        }
        search.run(budget.work() + SLICE);
        if (search.overloads() < goal) {
          goal = search.overloads() - search.overloads() / 8;
          workAtProgress = budget.work();
        }
      }
      int[] starts = search.starts();
      if (problem.excess(starts) < excess) {
        return Optional.of(Moved.of(problem, starts));
      }
    }
    return Optional.of(Moved.nothing(problem.spots(problem.starts)));
  }

  /** A repair that has progressed for long may go on for a quarter as long again. */
  private boolean isStalled() {
    return budget.work() - workAtProgress > patience + (workAtProgress - workAtStart) / 4;
  }
}
