package dev.vicinity.solver.internal.improve.lns;

import dev.vicinity.engine.EngineOptions;
import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Columns;
import dev.vicinity.solver.internal.model.Dominance;
import dev.vicinity.solver.internal.model.Exclusion;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Rules;
import dev.vicinity.solver.internal.model.Term;
import dev.vicinity.solver.internal.model.Timeline;
import dev.vicinity.solver.internal.model.globals.Bins;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.portfolio.Incumbent;
import dev.vicinity.solver.internal.portfolio.Rounds;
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
    columns.exclusions.add(new Exclusion(machine, seed % 2 == 0));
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
    switch (random.nextInt(6)) {
      case 0 -> columns.deadline.set(task, start + duration + random.nextInt(5));
      case 1 -> columns.presence.set(task, Term.of(variable(0, random.nextInt(2), 1)));
      case 2 -> columns.duration.set(task, Term.of(variable(0, duration, 9)));
      default -> {}
    }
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

  Survey survey() {
    return Survey.of(new Wiring(new Problem(columns)), values(), budget);
  }

  /** A lane. It takes only options from its workshop, so an empty problem will do there. */
  Explorer explorer(long seed) {
    Problem empty = new Problem(new Columns());
    Timeline timeline = new Timeline(empty, empty.min, empty.max);
    Incumbent incumbent = new Incumbent(empty, timeline, budget);
    SolveContext context =
        new SolveContext(
            new Timing(new Plan(empty), budget),
            new Dominance(empty, IntList.of()),
            timeline,
            incumbent,
            budget,
            new Rounds(budget, incumbent, 1, null),
            EngineOptions.defaults().withThreads(1),
            Rules.TIMETABLE,
            List.of(),
            seed);
    return new Explorer(context, budget, seed);
  }
}
