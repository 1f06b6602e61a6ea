package dev.vicinity.solver.internal.search;

import dev.vicinity.engine.Condition;
import dev.vicinity.engine.Engine;
import dev.vicinity.filters.cumulative.Cumulative;
import dev.vicinity.filters.disjunctive.Disjunctive;
import dev.vicinity.filters.task.TaskVariable;
import dev.vicinity.solver.internal.model.Calendar;
import dev.vicinity.solver.internal.model.Groups;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Rules;
import dev.vicinity.solver.internal.model.Term;
import dev.vicinity.solver.internal.portfolio.Budget;
import java.util.Arrays;
import java.util.function.IntConsumer;

/** Posts a problem to an engine, and keeps which of the engine's variables stands for what. */
public final class Encoding {
  private static final int UNSET = -1;

  final Problem problem;
  final Engine engine;
  final Groups usesByResource;

  /** The engine's variable for each of the problem's. */
  final int[] ids;

  final Cost cost;

  /** The variable that bounds a makespan, a peak or a maximum from above; else a constant 0. */
  private final int objective;

  private final int horizon;

  /**
   * Makes the variables, within the given bounds and with no task ending past the horizon. The
   * constraints follow in {@link #post}.
   */
  public Encoding(Problem problem, int[] min, int[] max, int horizon, Engine engine) {
    this.problem = problem;
    this.engine = engine;
    this.horizon = horizon;
    usesByResource = new Groups(problem.useResource, problem.capacity.length);
    ids = new int[min.length];
    Arrays.fill(ids, UNSET);
    for (int task = 0; task < problem.tasks(); task++) {
      int release = problem.release(task);
      long latest = (long) latestEnd(task) - Term.value(problem.duration[task], min);
      ids[problem.start[task]] = engine.newVariable(release, (int) Math.max(release, latest));
    }
    for (int variable = 0; variable < ids.length; variable++) {
      if (ids[variable] == UNSET) {
        ids[variable] = engine.newVariable(min[variable], max[variable]);
      }
    }
    long least = problem.objective.least(problem, min, max);
    long most = problem.objective.most(min, max);
    objective =
        switch (problem.objective.kind()) {
          case NONE, SUM -> engine.constant(0);
          case MAKESPAN -> engine.newVariable((int) least, horizon);
          case MAXIMUM, PEAK -> engine.newVariable((int) Math.min(least, most), (int) most);
        };
    cost =
        problem.objective.kind() == Objective.Kind.SUM
            ? new SumCost(engine, problem.objective, ids, most)
            : new Cost.Variable(engine, objective);
  }

  /** Posts the constraints. */
  public void post(Rules rules, Budget budget) {
    TaskVariable[] tasks = new TaskVariable[problem.tasks()];
    for (int task = 0; task < tasks.length; task++) {
      budget.pace(task, tasks.length);
      tasks[task] = variablesOf(task);
      if (problem.objective.kind() == Objective.Kind.MAKESPAN) {
        precede(tasks[task], true, 0, objective, tasks[task].presence());
      }
    }
    for (int link = 0; link < problem.linkFrom.length; link++) {
      budget.pace(link, problem.linkFrom.length);
      TaskVariable to = tasks[problem.linkTo[link]];
      boolean fromEnd = problem.linkFromEnd.get(link);
      int lag = problem.linkLag[link];
      precede(tasks[problem.linkFrom[link]], fromEnd, lag, to.start(), to.presence());
    }
    for (int resource = 0; resource < problem.capacity.length; resource++) {
      if (problem.isExclusion(resource)) {
        Disjunctive disjunctive = new Disjunctive();
        forEachUse(resource, budget, use -> disjunctive.add(tasks[problem.useTask[use]]));
        engine
            .post(problem.isStrict(resource) ? disjunctive.strict() : disjunctive)
            .when(condition(rules, resource));
      } else {
        Calendar calendar = problem.availability(resource);
        // The peak counts the tasks alone, so it cannot share the calendar's constraint.
        if (calendar == null || problem.objective.isPeakOf(resource)) {
          post(cumulative(resource, capacityOf(resource), tasks, budget), resource, rules);
        }
        if (calendar != null) {
          Cumulative shifting = cumulative(resource, id(calendar.highest), tasks, budget);
          Closures.add(shifting, calendar, problem.origin(), horizon, engine, budget);
          post(shifting, resource, rules);
        }
      }
    }
    for (int i = 0; i < problem.objective.offsets().size(); i++) {
      int variable = ids[problem.objective.variables().getInt(i)];
      engine.postPrecedence(variable, problem.objective.offsets().getInt(i), objective);
    }
    for (int i = 0; i < problem.constraints.size(); i++) {
      budget.pace(i, problem.constraints.size());
      problem.constraints.get(i).post(engine, variable -> ids[variable]);
    }
  }

  private Cumulative cumulative(int resource, int capacity, TaskVariable[] tasks, Budget budget) {
    Cumulative cumulative = new Cumulative(capacity);
    forEachUse(
        resource,
        budget,
        use -> cumulative.add(tasks[problem.useTask[use]], id(problem.useHeight[use])));
    return cumulative;
  }

  private void post(Cumulative cumulative, int resource, Rules rules) {
    Cumulative timeTabled = rules.stateless() ? cumulative.stateless() : cumulative;
    engine
        .post(rules.energy() ? timeTabled.withEnergy() : timeTabled)
        .when(condition(rules, resource));
  }

  /** The engine wakes a rule for a fixed task whatever the condition says. */
  private Condition condition(Rules rules, int resource) {
    if (rules.wakesOpen()) {
      return Condition.ALWAYS;
    }
    return (domains, item) -> {
      if (item >= usesByResource.size(resource)) {
        return true; // One of the closures, which are fixed.
      }
      int task = problem.useTask[usesByResource.members[usesByResource.first[resource] + item]];
      int start = ids[problem.start[task]];
      long slack = (long) domains.max(start) - domains.min(start);
      return rules.wakesPart() && slack < least(problem.duration[task]);
    };
  }

  private void forEachUse(int resource, Budget budget, IntConsumer action) {
    for (int k = 0; k < usesByResource.size(resource); k++) {
      budget.pace(k, usesByResource.size(resource));
      action.accept(usesByResource.members[usesByResource.first[resource] + k]);
    }
  }

  private TaskVariable variablesOf(int task) {
    int start = ids[problem.start[task]];
    int presence = id(problem.presence[task]);
    int shortest = least(problem.duration[task]);
    int longest = most(problem.duration[task]);
    long earliestEnd = (long) problem.release(task) + shortest;
    if (earliestEnd > latestEnd(task)) {
      engine.removeAbove(presence, 0);
    }
    if (shortest == longest || earliestEnd > latestEnd(task)) {
      TaskVariable rigid = TaskVariable.ofLength(engine, start, shortest);
      return rigid.presence() == presence ? rigid : rigid.optional(presence);
    }
    int duration = id(problem.duration[task]);
    if (least(problem.presence[task]) == 0) {
      // The window of an absent task must not limit a duration that something else shares.
      int own = engine.newVariable(shortest, longest);
      engine.postPrecedence(own, 0, duration, presence, presence);
      engine.postPrecedence(duration, 0, own, presence, presence);
      duration = own;
    }
    int end = engine.newVariable((int) earliestEnd, latestEnd(task));
    return TaskVariable.of(engine, start, duration, end).optional(presence);
  }

  /** Posts that a task's start or end, plus a lag, is at most a variable, if both are present. */
  private void precede(TaskVariable task, boolean fromEnd, long lag, int after, int presence) {
    int before = fromEnd && task.hasEnd() ? task.end() : task.start();
    long gap = fromEnd && !task.hasEnd() ? lag + engine.domains().min(task.duration()) : lag;
    if (engine.domains().min(task.presence()) == 1 && engine.domains().min(presence) == 1) {
      engine.postPrecedence(before, gap, after);
    } else {
      engine.postPrecedence(before, gap, after, task.presence(), presence);
    }
  }

  private int capacityOf(int resource) {
    int capacity = id(problem.capacity[resource]);
    if (!problem.objective.isPeakOf(resource)) {
      return capacity;
    }
    engine.postPrecedence(objective, 0, capacity);
    return objective;
  }

  private int latestEnd(int task) {
    return Math.min(problem.deadline[task], horizon);
  }

  private int id(int term) {
    return Term.isVariable(term) ? ids[Term.variable(term)] : engine.constant(term);
  }

  /** A term's least value in the engine now. */
  int least(int term) {
    return Term.isVariable(term) ? engine.domains().min(id(term)) : term;
  }

  /** A term's greatest value in the engine now. */
  int most(int term) {
    return Term.isVariable(term) ? engine.domains().max(id(term)) : term;
  }
}
