package dev.vicinity.solver.internal.search;

import dev.vicinity.engine.Condition;
import dev.vicinity.engine.Engine;
import dev.vicinity.filters.cumulative.Cumulative;
import dev.vicinity.filters.disjunctive.Disjunctive;
import dev.vicinity.filters.internal.horizon.LastInstant;
import dev.vicinity.filters.task.TaskVariable;
import dev.vicinity.solver.internal.model.Calendar;
import dev.vicinity.solver.internal.model.Groups;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Rules;
import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.function.IntFunction;

/** Posts the resources of an {@link Encoding}, and chooses the rules that filter each. */
final class ResourceEncoding {
  /** Up to so many tasks, the disjunctive rules take a whole machine in one cheap pass. */
  private static final int SMALL_MACHINE = 128;

  /** Up to so many tasks in all, a search backtracks enough to repay stronger filtering. */
  private static final int SMALL_PROBLEM = 500;

  /** If fewer windows than this overlap on average, neighbourhoods keep a large machine cheap. */
  private static final int SPARSE = 64;

  private final Encoding encoding;
  private final Problem problem;
  private final Engine engine;
  private final TaskVariable[] tasks;
  private final Rules rules;
  private final Budget budget;
  private final Clique clique;

  ResourceEncoding(Encoding encoding, TaskVariable[] tasks, Rules rules, Budget budget) {
    this.encoding = encoding;
    this.tasks = tasks;
    this.rules = rules;
    this.budget = budget;
    problem = encoding.problem;
    engine = encoding.engine;
    clique = new Clique(encoding);
  }

  /** Posts a resource. One that the orders of pairs cover needs a rule only to filter more. */
  void post(int resource, boolean covered) {
    Groups all = encoding.usesByResource;
    int[] uses = Arrays.copyOfRange(all.members, all.first[resource], all.first[resource + 1]);
    if (uses.length == 0) {
      return;
    }
    if (!covered) {
      post(resource, uses, task -> tasks[task]);
      if (!encoding.clipped.isEmpty()
          && Arrays.stream(uses).anyMatch(use -> encoding.clipped.get(problem.useTask[use]))) {
        postPastLimit(resource, uses);
      }
    }
    if (rules.disjunctive()
        && (covered || !problem.isExclusion(resource))
        && (rules.strength() != Rules.Strength.NOTHING
            || Arrays.stream(uses).allMatch(use -> isTall(use, resource)))) {
      int[] tall = Arrays.stream(uses).filter(use -> isTall(use, resource)).toArray();
      int[] apart =
          rules.strength() == Rules.Strength.EDGE_FINDING
              ? clique.extend(tall, uses, resource)
              : tall;
      if (disjunctivePays(apart, apart.length == uses.length)) {
        postDisjunctive(new Disjunctive(), apart, task -> tasks[task]);
      }
    }
  }

  private boolean isTall(int use, int resource) {
    return 2L * encoding.least(problem.useHeight[use]) > encoding.most(problem.capacity[resource]);
  }

  private void post(int resource, int[] uses, IntFunction<TaskVariable> task) {
    if (problem.isExclusion(resource)
        && (!rules.thrifty() || problem.isStrict(resource) || disjunctivePays(uses, true))) {
      Disjunctive machine = new Disjunctive();
      postDisjunctive(problem.isStrict(resource) ? machine.strict() : machine, uses, task);
      return;
    }
    Calendar calendar = problem.availability(resource);
    // The peak counts the tasks alone, so it cannot share the calendar's constraint.
    if (calendar == null || problem.objective.isPeakOf(resource)) {
      postCumulative(cumulative(capacityOf(resource), uses, task), uses);
    }
    if (calendar != null) {
      Cumulative shifting = cumulative(encoding.id(calendar.highest), uses, task);
      Closures.add(shifting, calendar, problem.origin(), encoding.horizon, engine, budget);
      postCumulative(shifting, uses);
    }
  }

  /**
   * Checks the last instant, which clipping cuts off. Clipping can also hide a least duration, so
   * the resource is posted again with its tasks at their shortest.
   */
  private void postPastLimit(int resource, int[] uses) {
    IntArrayList rows = new IntArrayList();
    for (int use : uses) {
      int task = problem.useTask[use];
      rows.addAll(
          IntList.of(
              tasks[task].start(),
              encoding.id(problem.duration[task]),
              encoding.id(problem.useHeight[use]),
              tasks[task].presence()));
    }
    engine.postPropagator(
        new LastInstant(rows.toIntArray(), capacityOf(resource), problem.isStrict(resource)));
    post(
        resource,
        uses,
        task ->
            encoding.rigid(
                tasks[task].start(),
                encoding.least(problem.duration[task]),
                tasks[task].presence()));
  }

  /** The rules deduce little until the windows are nearly full, and cost O(k log k) a pass. */
  private boolean disjunctivePays(int[] uses, boolean wholeResource) {
    if (uses.length < (wholeResource ? 2 : 3)) {
      return false;
    }
    long first = Long.MAX_VALUE;
    long last = Long.MIN_VALUE;
    long windows = 0;
    long work = 0;
    for (int use : uses) {
      int task = problem.useTask[use];
      long from = engine.domains().min(tasks[task].start());
      long to =
          (long) engine.domains().max(tasks[task].start()) + encoding.least(problem.duration[task]);
      first = Math.min(first, from);
      last = Math.max(last, to);
      windows += to - from;
      work += encoding.least(problem.duration[task]);
    }
    return uses.length <= SMALL_MACHINE
        ? problem.tasks() <= SMALL_PROBLEM || 2 * work >= last - first
        : wholeResource && windows <= SPARSE * (last - first);
  }

  private void postDisjunctive(Disjunctive machine, int[] uses, IntFunction<TaskVariable> task) {
    for (int k = 0; k < uses.length; k++) {
      budget.pace(k, uses.length);
      machine.add(task.apply(problem.useTask[uses[k]]));
    }
    engine.post(machine).when(condition(uses));
  }

  private Cumulative cumulative(int capacity, int[] uses, IntFunction<TaskVariable> task) {
    Cumulative cumulative = new Cumulative(capacity);
    for (int k = 0; k < uses.length; k++) {
      add(cumulative, uses, k, task);
    }
    return cumulative;
  }

  private void add(Cumulative cumulative, int[] uses, int k, IntFunction<TaskVariable> task) {
    budget.pace(k, uses.length);
    cumulative.add(task.apply(problem.useTask[uses[k]]), encoding.id(problem.useHeight[uses[k]]));
  }

  private void postCumulative(Cumulative cumulative, int[] uses) {
    Cumulative timeTabled = rules.stateless() ? cumulative.stateless() : cumulative;
    if (rules.disjunctive()
        && rules.strength() == Rules.Strength.EDGE_FINDING
        && uses.length <= SMALL_MACHINE) {
      timeTabled.withEdgeFinding();
    }
    engine.post(rules.energy() ? timeTabled.withEnergy() : timeTabled).when(condition(uses));
  }

  /** The engine wakes a rule for a fixed task whatever the condition says. */
  private Condition condition(int[] uses) {
    if (rules.wakesOpen()) {
      return Condition.ALWAYS;
    }
    return (domains, item) -> {
      if (item >= uses.length) {
        return true; // One of the closures, which are fixed.
      }
      int task = problem.useTask[uses[item]];
      long slack = (long) domains.max(tasks[task].start()) - domains.min(tasks[task].start());
      return rules.wakesPart() && slack < encoding.least(problem.duration[task]);
    };
  }

  private int capacityOf(int resource) {
    int capacity = encoding.id(problem.capacity[resource]);
    if (!problem.objective.isPeakOf(resource)) {
      return capacity;
    }
    engine.postPrecedence(encoding.objective, 0, capacity);
    return encoding.objective;
  }
}
