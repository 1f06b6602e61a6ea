package dev.vicinity.solver.internal.search;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.internal.Engines;
import dev.vicinity.filters.internal.horizon.Clipping;
import dev.vicinity.filters.task.TaskVariable;
import dev.vicinity.solver.internal.model.Groups;
import dev.vicinity.solver.internal.model.Hint;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Rules;
import dev.vicinity.solver.internal.model.Term;
import dev.vicinity.solver.internal.portfolio.Budget;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Posts a problem to an engine, and keeps which of the engine's variables stands for what. */
public final class Encoding {
  private static final int DURATION = 1;
  private static final int END = 2;
  private static final int TIMES = 3;
  private static final int NO_END = -1;

  private static final int UNSET = -1;

  final Problem problem;
  final Engine engine;
  final Groups usesByResource;

  /** The engine's variable for each of the problem's. */
  final int[] ids;

  final Cost cost;

  /** The variable that bounds a makespan, a peak or a maximum from above; else a constant 0. */
  final int objective;

  final int horizon;

  /** The tasks whose durations were cut where their ends would pass the limit on values. */
  final BitSet clipped = new BitSet();

  final boolean explained;

  /** The orders of pairs, in an engine with explanations once the constraints are posted. */
  private @Nullable OrderEncoding orders;

  /** For each task once posted: the engine's start, duration, and end or {@link #NO_END}. */
  private int[] times = {};

  /**
   * Makes the variables, within the given bounds and with no task ending past the horizon. The
   * constraints follow in {@link #post}.
   */
  public Encoding(Problem problem, int[] min, int[] max, int horizon, Engine engine) {
    explained = Engines.learningOf(engine).isPresent();
    this.problem = problem;
    this.engine = engine;
    this.horizon = horizon;
    usesByResource = problem.usesByResource();
    ids = new int[min.length];
    Arrays.fill(ids, UNSET);
    int left = ids.length;
    for (int task = 0; task < problem.listedTasks; task++) {
      left -= addStart(task, min, max) ? 1 : 0;
    }
    for (int variable = 0; left > 0; variable++) {
      if (ids[variable] == UNSET) {
        ids[variable] = engine.newVariable(min[variable], max[variable]);
        left--;
      }
    }
    long least = problem.objective.least(problem, min, max);
    long most = problem.objective.most(min, max);
    objective =
        switch (problem.objective.kind()) {
          case NONE, SUM -> engine.constant(0);
          case MAKESPAN -> engine.newVariable((int) least, (int) Math.max(least, horizon));
          case MAXIMUM, PEAK -> engine.newVariable((int) Math.min(least, most), (int) most);
        };
    cost =
        problem.objective.kind() == Objective.Kind.SUM
            ? new SumCost(engine, problem.objective, ids, least, most, explained)
            : new Cost.Variable(engine, objective);
  }

  /** Makes a task's start, cut to its window. Returns whether one more variable has an id. */
  private boolean addStart(int task, int[] min, int[] max) {
    if (needsOwnStart(task)) {
      return false;
    }
    int start = problem.start[task];
    boolean first = ids[start] == UNSET;
    long latest =
        Math.min(max[start], (long) latestEnd(task) - Term.value(problem.duration[task], min));
    ids[start] = engine.newVariable(min[start], (int) Math.max(min[start], latest));
    return first;
  }

  /** Posts the constraints. */
  public void post(Rules rules, Budget budget) {
    TaskVariable[] tasks = new TaskVariable[problem.tasks()];
    times = new int[TIMES * tasks.length];
    for (int task = 0; task < tasks.length; task++) {
      tasks[task] = postTask(task, budget);
    }
    for (int link = 0; link < problem.linkFrom.length; link++) {
      postLink(link, tasks, budget);
    }
    orders = explained ? new OrderEncoding(this, tasks, budget) : null;
    ResourceEncoding resources = new ResourceEncoding(this, tasks, rules, budget);
    for (int resource = 0; resource < problem.capacity.length; resource++) {
      resources.post(resource, orders != null && orders.covered.get(resource));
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

  private TaskVariable postTask(int task, Budget budget) {
    budget.pace(task, problem.tasks());
    TaskVariable posted = task < problem.listedTasks ? listed(task) : unlisted(task);
    if (task < problem.listedTasks && problem.objective.kind() == Objective.Kind.MAKESPAN) {
      precede(posted, true, 0, objective, posted.presence());
    }
    times[TIMES * task] = posted.start();
    times[TIMES * task + DURATION] = posted.duration();
    times[TIMES * task + END] = posted.hasEnd() ? posted.end() : NO_END;
    return posted;
  }

  private void postLink(int link, TaskVariable[] tasks, Budget budget) {
    budget.pace(link, problem.linkFrom.length);
    TaskVariable to = tasks[problem.linkTo[link]];
    boolean fromEnd = problem.linkFromEnd.get(link);
    int lag = problem.linkLag[link];
    precede(tasks[problem.linkFrom[link]], fromEnd, lag, to.start(), to.presence());
  }

  /** The engine's times of tasks, if orders settle every resource so that times need no search. */
  BitSet settledByOrders() {
    BitSet settled = new BitSet();
    if (orders != null
        && orders.covered.cardinality() == problem.capacity.length
        && problem.capacity.length > 0) {
      for (int task = 0; task < problem.tasks(); task++) {
        settled.set(ids[problem.start[task]]);
        settled.set(times[TIMES * task]);
        if (times[TIMES * task + END] != NO_END) {
          settled.set(times[TIMES * task + END]);
        }
      }
    }
    return settled;
  }

  /** The values of the engine's variables that go with the problem's, as far as they are known. */
  int[] valuesInEngine(int[] values) {
    int[] known = new int[engine.domains().count()];
    Arrays.fill(known, Hint.UNKNOWN);
    for (int variable = 0; variable < Math.min(ids.length, values.length); variable++) {
      known[ids[variable]] = values[variable];
    }
    for (int task = 0; task < times.length / TIMES; task++) {
      int start = known[ids[problem.start[task]]];
      int length =
          Term.isVariable(problem.duration[task])
              ? known[id(problem.duration[task])]
              : problem.duration[task];
      known[times[TIMES * task]] = start;
      int end = times[TIMES * task + END];
      if (end != NO_END && start != Hint.UNKNOWN && length != Hint.UNKNOWN) {
        known[times[TIMES * task + DURATION]] = length;
        known[end] = (int) Math.min(Problem.LIMIT, (long) start + length);
      }
    }
    if (orders != null) {
      orders.complete(known);
    }
    return known;
  }

  /** The window of an absent task must not limit a start that something else reads. */
  private boolean needsOwnStart(int task) {
    return problem.tiedStarts.get(problem.start[task])
        && problem.least(problem.presence[task]) == 0;
  }

  private TaskVariable listed(int task) {
    int start = ids[problem.start[task]];
    int presence = id(problem.presence[task]);
    int shortest = least(problem.duration[task]);
    int longest = most(problem.duration[task]);
    int earliest = engine.domains().min(start);
    long earliestEnd = (long) earliest + shortest;
    if (earliestEnd > latestEnd(task)) {
      engine.removeAbove(presence, 0);
    }
    if (needsOwnStart(task)) {
      start =
          copyIfPresent(
              start, (int) Math.max(earliest, (long) latestEnd(task) - shortest), presence);
    }
    if (shortest == longest || earliestEnd > latestEnd(task)) {
      return rigid(start, shortest, presence);
    }
    int duration = id(problem.duration[task]);
    if (least(problem.presence[task]) == 0) {
      // Nor must it limit a duration that something else shares.
      duration = copyIfPresent(duration, longest, presence);
    }
    int end = engine.newVariable((int) earliestEnd, latestEnd(task));
    return TaskVariable.of(engine, start, duration, end).optional(presence);
  }

  private TaskVariable unlisted(int task) {
    Domains domains = engine.domains();
    int start = ids[problem.start[task]];
    int presence = id(problem.presence[task]);
    int duration = id(problem.duration[task]);
    if (domains.isFixed(duration)) {
      return rigid(start, domains.min(duration), presence);
    }
    long latest = (long) domains.max(start) + domains.max(duration);
    if (latest > Problem.LIMIT) {
      int cut = engine.newVariable(0, domains.max(duration));
      engine.postPropagator(new Clipping(start, duration, cut));
      duration = cut;
      clipped.set(task);
    }
    int end =
        engine.newVariable(
            domains.min(start) + domains.min(duration), (int) Math.min(latest, Problem.LIMIT));
    return TaskVariable.of(engine, start, duration, end).optional(presence);
  }

  TaskVariable rigid(int start, int length, int presence) {
    TaskVariable task = TaskVariable.ofLength(engine, start, length);
    return task.presence() == presence ? task : task.optional(presence);
  }

  /** A new variable up to a value, which equals another if a presence is 1. */
  private int copyIfPresent(int variable, int max, int presence) {
    int copy = engine.newVariable(engine.domains().min(variable), max);
    engine.postPrecedence(copy, 0, variable, presence, presence);
    engine.postPrecedence(variable, 0, copy, presence, presence);
    return copy;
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

  private int latestEnd(int task) {
    return Math.min(problem.deadline[task], horizon);
  }

  int id(int term) {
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
