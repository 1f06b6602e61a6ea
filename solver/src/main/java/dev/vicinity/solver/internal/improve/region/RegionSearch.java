package dev.vicinity.solver.internal.improve.region;

import dev.vicinity.engine.EngineOptions;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.portfolio.Tally;
import dev.vicinity.solver.internal.search.Subsearch;
import dev.vicinity.solver.internal.search.Verdict;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The learning search on a region. The tasks have their whole windows, and the region's borders are
 * only assumed. The margins' overloads count as extra capacity, and tasks elsewhere are left out.
 * The small problem is thus a relaxation: if it fails with no assumption to blame, so does the
 * whole.
 */
final class RegionSearch implements Attempt {
  private static final int FIRST_ALLOWANCE = 1 << 16;
  private static final int ALLOWANCE_PER_TASK = 256;

  private final OverloadedSchedule schedule;
  private final RegionProblem problem;
  private final EngineOptions engine;
  private final Budget budget;
  private final Consumer<Tally> counters;
  private final long lastWork;
  private @Nullable Subsearch search;

  /** Reports the search's counters once it has ended. */
  RegionSearch(
      OverloadedSchedule schedule,
      Region region,
      EngineOptions engine,
      Budget budget,
      Consumer<Tally> counters) {
    this.schedule = schedule;
    this.engine = engine;
    this.budget = budget;
    this.counters = counters;
    problem = new RegionProblem(schedule, region, task -> true, budget);
    long least = FIRST_ALLOWANCE + (long) ALLOWANCE_PER_TASK * problem.tasks.length;
    lastWork = budget.work() + (least << Math.min(region.spot().doublings() - 1, 22));
  }

  @Override
  public Optional<Finding> advance(long until) {
    if (search == null) {
      if (problem.isOverdrawn()) {
        return Optional.of(new Refuted(IntList.of(problem.touching)));
      }
      if (problem.excess(problem.starts) == 0) {
        return Optional.of(Moved.nothing(List.of()));
      }
      search = begin();
    }
    Verdict verdict = search.solve(Math.max(1, Math.min(until, lastWork) - budget.work()));
    if (verdict == Verdict.UNDECIDED && budget.work() < lastWork) {
      return Optional.empty();
    }
    counters.accept(search.finish());
    return Optional.of(conclude(search, verdict));
  }

  private Subsearch begin() {
    int[] tasks = problem.tasks;
    Problem small =
        problem.build(
            place -> schedule.earliest(tasks[place]), place -> schedule.latest(tasks[place]));
    IntList confined =
        IntArrayList.toList(
            IntStream.range(0, tasks.length)
                .filter(
                    place ->
                        problem.earliest(place, false) > small.min[place]
                            || problem.latest(place, false) < small.max[place]));
    Subsearch begun = new Subsearch(small, confined, engine, budget);
    begun.prefer(problem.starts);
    confined.forEach(
        place -> begun.assume(place, problem.earliest(place, false), problem.latest(place, false)));
    return begun;
  }

  private Finding conclude(Subsearch ended, Verdict verdict) {
    Spot spot = problem.region.spot();
    return switch (verdict) {
      case SOLVED -> Moved.of(problem, ended.values(problem.tasks.length));
      case REFUTED ->
          ended.blamed().isEmpty()
              ? new Refuted(IntList.of(problem.touching))
              : Moved.nothing(List.of(spot.widened()));
      case UNDECIDED -> Moved.nothing(List.of(spot.retried()));
    };
  }
}
