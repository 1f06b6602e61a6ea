package dev.vicinity.solver.internal.search;

import dev.vicinity.engine.Condition;
import dev.vicinity.engine.Constraint;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Rule;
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
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Posts the resources of an {@link Encoding}, and chooses the rules that filter each. */
final class ResourceEncoding {
  /** Up to so many tasks, the disjunctive rules take a whole machine in one cheap pass. */
  static final int SMALL_MACHINE = 128;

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
    int[] uses = usesOf(resource);
    if (uses.length == 0) {
      return;
    }
    int[] apart = impliedMachine(resource, uses, covered);
    if (apart.length == uses.length && isOnlyAMachine(resource, uses)) {
      engine.post(fill(new Disjunctive(), uses, task -> tasks[task])).when(condition(uses));
      return;
    }
    if (!covered) {
      post(resource, uses, task -> tasks[task]);
      if (!encoding.clipped.isEmpty()
          && Arrays.stream(uses).anyMatch(use -> encoding.clipped.get(problem.useTask[use]))) {
        postPastLimit(resource, uses);
      }
    }
    if (apart.length > 0) {
      Disjunctive machine = fill(new Disjunctive(), apart, task -> tasks[task]);
      engine.post(encoding.explained ? machine : new Deferred(machine)).when(condition(apart));
    }
  }

  /**
   * Leaves out the uses of no height, but for one if all are so: it keeps the capacity from 0 up.
   */
  private int[] usesOf(int resource) {
    Groups all = encoding.usesByResource;
    int[] uses = Arrays.copyOfRange(all.members, all.first[resource], all.first[resource + 1]);
    int kept = 0;
    for (int use : uses) {
      if (problem.useHeight[use] != 0) {
        uses[kept++] = use;
      }
    }
    return kept == uses.length ? uses : Arrays.copyOf(uses, Math.max(1, kept));
  }

  /** The uses of a resource that cannot overlap, or none if the disjunctive rules do not pay. */
  private int[] impliedMachine(int resource, int[] uses, boolean covered) {
    if (!rules.disjunctive()
        || (!covered && problem.isExclusion(resource))
        || (rules.strength() == Rules.Strength.NOTHING
            && !Arrays.stream(uses).allMatch(use -> isTall(use, resource)))) {
      return IntArrays.EMPTY_ARRAY;
    }
    int[] tall = Arrays.stream(uses).filter(use -> isTall(use, resource)).toArray();
    int[] apart =
        rules.strength() == Rules.Strength.EDGE_FINDING
            ? clique.extend(tall, uses, resource)
            : tall;
    return disjunctivePays(apart, apart.length == uses.length) ? apart : IntArrays.EMPTY_ARRAY;
  }

  /**
   * Whether a small resource whose tasks cannot overlap says no more than that. Detectable
   * precedences then deduce all that time-tabling would, though with longer reasons.
   */
  private boolean isOnlyAMachine(int resource, int[] uses) {
    if (encoding.explained
        || rules.stateless()
        || uses.length > SMALL_MACHINE
        || problem.availability(resource) != null
        || problem.objective.isPeakOf(resource)
        || !encoding.clipped.isEmpty()) {
      return false;
    }
    int capacity = encoding.least(problem.capacity[resource]);
    for (int use : uses) {
      TaskVariable task = tasks[problem.useTask[use]];
      if (task.hasEnd()
          || engine.domains().min(task.presence()) == 0
          || encoding.least(problem.useHeight[use]) < 1
          || encoding.most(problem.useHeight[use]) > capacity) {
        return false;
      }
    }
    return true;
  }

  private boolean isTall(int use, int resource) {
    return 2L * encoding.least(problem.useHeight[use]) > encoding.most(problem.capacity[resource]);
  }

  private void post(int resource, int[] uses, IntFunction<TaskVariable> task) {
    if (problem.isExclusion(resource)
        && (!rules.thrifty() || problem.isStrict(resource) || disjunctivePays(uses, true))) {
      Disjunctive machine = new Disjunctive();
      engine
          .post(fill(problem.isStrict(resource) ? machine.strict() : machine, uses, task))
          .when(condition(uses));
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

  private Disjunctive fill(Disjunctive machine, int[] uses, IntFunction<TaskVariable> task) {
    for (int k = 0; k < uses.length; k++) {
      budget.pace(k, uses.length);
      machine.add(task.apply(problem.useTask[uses[k]]));
    }
    return machine;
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

  /** A redundant constraint, which waits until the cheaper rules are at their fixpoint. */
  private record Deferred(Constraint constraint) implements Constraint {
    @Override
    public List<Rule> rules(Engine engine) {
      List<Rule> deferred = new ArrayList<>();
      for (Rule rule : constraint.rules(engine)) {
        deferred.add(rule.deferred());
      }
      return deferred;
    }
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
