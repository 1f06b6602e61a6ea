package dev.vicinity.solver.internal.improve.lns;

import dev.vicinity.engine.EngineOptions;
import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Columns;
import dev.vicinity.solver.internal.model.Dominance;
import dev.vicinity.solver.internal.model.Exclusion;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Rules;
import dev.vicinity.solver.internal.model.Timeline;
import dev.vicinity.solver.internal.model.globals.Bins;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.portfolio.Incumbent;
import dev.vicinity.solver.internal.portfolio.Rounds;
import dev.vicinity.solver.internal.portfolio.Width;
import dev.vicinity.solver.internal.schedule.Plan;
import dev.vicinity.solver.internal.schedule.Timing;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A problem that is built around a loose solution of it. */
final class Planted {
  final Columns columns = new Columns();
  final Budget budget = new Budget(Long.MAX_VALUE, Long.MAX_VALUE, () -> false);
  private final IntArrayList values = new IntArrayList();

  /** Tasks on three resources, which start two at a time. Resource 0 is never full. */
  static Planted schedule(long seed, int tasks, Objective objective, int origin, boolean awkward) {
    Random random = new Random(seed);
    Planted planted = new Planted();
    Columns columns = planted.columns;
    columns.objective = objective;
    IntStream.of(99, 8, 8).forEach(planted::resource);
    IntArrayList machine = new IntArrayList();
    for (int task = 0; task < tasks; task++) {
      int start = origin + task / 2 * 8 + random.nextInt(3);
      int duration = awkward && random.nextInt(5) == 0 ? 0 : 1 + random.nextInt(6);
      planted.task(awkward ? origin + Math.max(0, start - origin - 140) : origin, start, duration);
      for (int resource = 0; resource < 3; resource++) {
        planted.use(task, resource, 1 + random.nextInt(4));
      }
      if (awkward) {
        planted.complicate(task, duration, random);
        if (task % 2 == 0) {
          machine.add(task);
        }
      }
      int other = Math.max(0, task - 1 - random.nextInt(20));
      int gap = start - planted.values.getInt(columns.start.getInt(other));
      if (random.nextInt(3) == 0) {
        planted.link(other, task, Math.min(gap, 3));
      } else if (awkward && random.nextInt(3) == 0) {
        planted.link(task, other, -gap - random.nextInt(9));
      }
    }
    columns.exclusions.add(new Exclusion(machine, false));
    return planted;
  }

  /** Items that each have a bin to themselves. */
  static Planted bins(int items) {
    Random random = new Random(1);
    Planted planted = new Planted();
    int[] bins = IntStream.range(0, items).map(k -> planted.variable(0, k, items - 1)).toArray();
    Bins packing =
        new Bins(
            Bins.Kind.CAPACITIES,
            bins,
            random.ints(items, 20, 70).toArray(),
            0,
            random.ints(items, 80, 140).toArray());
    planted.columns.constraints.add(() -> packing);
    planted.columns.objective =
        new Objective(Objective.Kind.MAXIMUM, 0, IntList.of(bins), IntList.of(new int[items]));
    return planted;
  }

  private void complicate(int task, int duration, Random random) {
    int start = values.getInt(columns.start.getInt(task));
    if (random.nextInt(6) == 0) {
      columns.deadline.set(task, start + duration + random.nextInt(5));
    }
  }

  /** Lowers capacities in random periods, as far as the planted solution allows. */
  Planted withCalendars(long seed) {
    Random random = new Random(seed);
    int last = values.intStream().max().orElseThrow();
    for (int resource = 0; resource < 3; resource++) {
      for (int from = values.getInt(0) - 5; from < last; from += 4 + random.nextInt(12)) {
        int to = from + 1 + random.nextInt(3);
        int load = 0;
        for (int task = 0; task < values.size(); task++) {
          int start = values.getInt(task);
          boolean meets = start < to && start + columns.duration.getInt(task) > from;
          load += meets ? columns.useHeight.getInt(3 * task + resource) : 0;
        }
        columns.addShift(resource, from, to, Math.min(8, load));
      }
    }
    return this;
  }

  int variable(int min, int value, int max) {
    values.add(value);
    return columns.addVariable(min, max);
  }

  void resource(int capacity) {
    columns.resourceName.add("resource");
    columns.capacity.add(capacity);
  }

  void task(int release, int start, int duration) {
    columns.taskName.add("task");
    columns.start.add(variable(release, start, Problem.LIMIT));
    columns.duration.add(duration);
    columns.deadline.add(Problem.NO_DEADLINE);
    columns.presence.add(1);
  }

  void use(int task, int resource, int height) {
    columns.useTask.add(task);
    columns.useResource.add(resource);
    columns.useHeight.add(height);
  }

  void link(int from, int to, int lag) {
    columns.linkFrom.add(from);
    columns.linkTo.add(to);
    columns.linkLag.add(lag);
  }

  int[] values() {
    return values.toIntArray();
  }

  IndexedSchedule indexed() {
    return IndexedSchedule.of(timing(), values(), budget);
  }

  Timing timing() {
    return new Timing(new Plan(new Problem(columns)), budget);
  }

  /** One lane of the search. */
  LaneSearch searcher(long seed) {
    return new LaneSearch(context(timing(), seed), 1, budget, seed);
  }

  SolveContext context(Timing timing, long seed) {
    Problem problem = timing.plan.problem;
    Timeline timeline = new Timeline(problem, problem.min, problem.max);
    Incumbent incumbent = new Incumbent(problem, timeline, budget);
    Dominance wide = new Dominance(problem, IntList.of());
    int[] min = wide.min.clone();
    int[] max = wide.max.clone();
    for (int task = 0; task < timing.plan.size; task++) {
      int start = problem.start[timing.plan.source[task]];
      min[start] = (int) Math.max(min[start], timing.earliestStart(task));
      max[start] = (int) Math.min(max[start], timing.latestStart(task));
    }
    return new SolveContext(
        timing,
        wide.within(min, max),
        timeline,
        incumbent,
        budget,
        new Rounds(budget, incumbent, new Width(Width.USUAL, problem), 1, null),
        EngineOptions.defaults().withThreads(1),
        Rules.TIMETABLE,
        List.of(),
        seed);
  }
}
