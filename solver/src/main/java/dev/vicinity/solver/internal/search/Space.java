package dev.vicinity.solver.internal.search;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Outcome;
import dev.vicinity.engine.internal.Engines;
import dev.vicinity.engine.internal.Learning;
import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Dominance;
import dev.vicinity.solver.internal.model.Groups;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Rules;
import dev.vicinity.solver.internal.model.Timeline;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.portfolio.Lane;
import dev.vicinity.solver.internal.portfolio.Tally;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/** A problem in an engine, as a search sees it. Every propagation is paid for here. */
public final class Space {
  private static final int FEE_PER_VARIABLE = 32;

  final Problem problem;
  final Timeline timeline;
  final Budget budget;
  final Engine engine;
  final Domains domains;
  final Groups usesByResource;

  final Cost cost;
  final Encoding encoding;

  private Tariff tariff;
  private long ceiling = Long.MAX_VALUE;
  private long paid;
  private long nodes;
  private long failures;

  /** Wraps an encoding that nothing has propagated yet. */
  public Space(Encoding encoding, Timeline timeline, Budget budget) {
    this.encoding = encoding;
    this.timeline = timeline;
    this.budget = budget;
    problem = encoding.problem;
    engine = encoding.engine;
    domains = engine.domains();
    usesByResource = encoding.usesByResource;
    cost = encoding.cost;
    tariff = encoding.explained ? Tariff.EXPLAINED : Tariff.PLAIN;
  }

  /** The whole problem in an engine of a lane's own, which counts for that lane. */
  static Space of(SolveContext context, Lane lane) {
    Dominance dominance = context.dominance();
    int horizon = context.timeline().horizon;
    Encoding encoding =
        new Encoding(
            context.problem(), dominance.min, dominance.max, horizon, new Engine(context.engine()));
    encoding.post(context.rules(), lane.budget);
    Space space = new Space(encoding, context.timeline(), lane.budget);
    lane.countWith(space::tally);
    return space;
  }

  /**
   * The whole problem in an engine with explanations, under a ceiling. The same ceiling gives the
   * same variables, whatever the rules.
   */
  static Space explained(SolveContext context, Lane lane, long ceiling, Rules rules) {
    Space space =
        explained(
            context.problem(),
            context.dominance(),
            context.timeline(),
            ceiling,
            rules,
            context.engine(),
            lane.budget);
    space.tariff = Tariff.ofLane(context.problem(), rules);
    lane.countWith(space::tally);
    return space;
  }

  static Space explained(
      Problem problem,
      Dominance dominance,
      Timeline timeline,
      long ceiling,
      Rules rules,
      EngineOptions options,
      Budget budget) {
    Engine engine = new Engine(options.withExplanations(true));
    boolean timed = problem.objective.kind() == Objective.Kind.MAKESPAN;
    int horizon =
        timed
            ? (int) Math.max(problem.origin(), Math.min(timeline.horizon, ceiling))
            : timeline.horizon;
    Encoding encoding = new Encoding(problem, dominance.min, dominance.max, horizon, engine);
    encoding.cost.removeAbove(Math.min(ceiling, encoding.cost.max()));
    encoding.post(rules, budget);
    for (int task = 0; task < problem.tasks() && timeline.step > 1; task++) {
      engine.postPropagator(new OnGrid(encoding.ids[problem.start[task]], timeline.step));
    }
    return new Space(encoding, timeline, budget);
  }

  /** About what it costs to post a problem with explanations, and to dive through it once. */
  static long explainedFee(Problem problem) {
    return (long) FEE_PER_VARIABLE * problem.min.length + OrderEncoding.fee(problem.tasks());
  }

  /** A part of a problem that has all its variables, with time-tabling and no horizon. */
  static Space ofPart(Problem posted, Dominance dominance, EngineOptions options, Budget budget) {
    Encoding encoding =
        new Encoding(posted, dominance.min, dominance.max, Problem.LIMIT, new Engine(options));
    encoding.post(Rules.TIMETABLE, budget);
    return new Space(encoding, new Timeline(posted, dominance), budget);
  }

  /** Propagates, and returns whether the state is consistent. */
  public boolean propagate() {
    if (ceiling < cost.max()) {
      cost.removeAbove(ceiling);
    }
    return propagateUncapped();
  }

  /** The same, but it leaves the cap on the cost as it is in the engine. */
  boolean propagateUncapped() {
    payArrears();
    Outcome outcome = engine.propagate();
    if (outcome == Outcome.STOPPED) {
      throw budget.abandon();
    }
    return outcome == Outcome.CONSISTENT;
  }

  /** A propagation's cost is known only afterwards, so each pays for the one before it. */
  public void payArrears() {
    long owed = tariff.price(engine.statistics()) - paid;
    budget.spend(1 + owed);
    paid += owed;
  }

  /** The least cost that the present domains allow. */
  public long leastCost() {
    return cost.min();
  }

  /** Each variable's least value. */
  public int[] leastValues() {
    int[] ids = encoding.ids;
    int[] values = new int[ids.length];
    for (int variable = 0; variable < ids.length; variable++) {
      values[variable] = domains.min(ids[variable]);
    }
    return values;
  }

  /** Each variable's greatest value. */
  public int[] greatestValues() {
    int[] values = new int[problem.min.length];
    Arrays.setAll(values, variable -> domains.max(id(variable)));
    return values;
  }

  /** What the search and its engine have done so far. */
  public Tally tally() {
    return Tally.of(nodes, failures, engine.statistics());
  }

  /** Propagates a branch and counts it. */
  boolean enterNode() {
    return count(propagate());
  }

  /** Counts a node that was propagated, and passes on whether it is consistent. */
  boolean count(boolean consistent) {
    nodes++;
    failures += consistent ? 0 : 1;
    return consistent;
  }

  /** The learning part of an engine with explanations. */
  Learning learning() {
    return Engines.learning(engine);
  }

  /**
   * Past a clipped horizon lie no shorter schedules, but there may be ones better by another
   * measure.
   */
  boolean provesBounds() {
    Objective.Kind kind = problem.objective.kind();
    return !timeline.clipped || kind == Objective.Kind.MAKESPAN || kind == Objective.Kind.NONE;
  }

  /** Whether propagation lets a variable be at most a value. Leaves the state as it was. */
  boolean allowsAtMost(int variable, long value) {
    return allows(() -> engine.removeAbove(variable, value));
  }

  /** The same for the cost. */
  boolean allowsCost(long value) {
    return allows(() -> cost.removeAbove(value));
  }

  private boolean allows(Runnable change) {
    engine.push();
    change.run();
    boolean consistent = propagate();
    engine.pop();
    return consistent;
  }

  /**
   * Gives each variable in turn its wished value, unless propagation refuses that. It tries ever
   * longer runs at once while they succeed, and leaves a level open for each.
   *
   * @param wishes by variable
   * @param refusals after how many failures of single variables it leaves the rest alone
   */
  void grant(IntList variables, int[] wishes, int refusals) {
    for (int from = 0, length = 1; from < variables.size() && refusals > 0; ) {
      int variable = variables.getInt(from);
      int to = Math.min(variables.size(), from + length);
      if (domains.isFixed(id(variable)) || !domains.contains(id(variable), wishes[variable])) {
        from++;
      } else if (grantAll(variables.subList(from, to), wishes)) {
        length = 2 * (to - from);
        from = to;
      } else if (length > 1) {
        length = (length + 3) / 4;
      } else {
        refusals--;
        from++;
      }
    }
  }

  /** Grants the wishes that lie in the domains, on a level that stays if propagation allows it. */
  boolean grantAll(IntList variables, int[] wishes) {
    engine.push();
    for (int i = 0; i < variables.size(); i++) {
      int variable = variables.getInt(i);
      if (domains.contains(id(variable), wishes[variable])) {
        engine.fix(id(variable), wishes[variable]);
      }
    }
    boolean consistent = propagate();
    if (!consistent) {
      engine.pop();
    }
    return consistent;
  }

  /** Caps the objective in every later propagation. Returns whether the cap is new. */
  public boolean lowerCeiling(long value) {
    boolean lower = value < ceiling;
    ceiling = Math.min(ceiling, value);
    return lower;
  }

  int id(int variable) {
    return encoding.ids[variable];
  }

  int start(int task) {
    return id(problem.start[task]);
  }

  int earliestStart(int task) {
    return domains.min(start(task));
  }

  int latestStart(int task) {
    return domains.max(start(task));
  }

  /** Whether a task may be present and its start is not fixed. */
  boolean isOpen(int task) {
    return isPresent(task) && !domains.isFixed(start(task));
  }

  /** Whether a task may be present, which it then is once sizes are fixed. */
  boolean isPresent(int task) {
    return encoding.most(problem.presence[task]) == 1;
  }

  int duration(int task) {
    return encoding.least(problem.duration[task]);
  }

  int height(int use) {
    return encoding.least(problem.useHeight[use]);
  }

  int capacity(int resource) {
    return problem.objective.isPeakOf(resource)
        ? (int) cost.max()
        : encoding.most(problem.capacity[resource]);
  }
}
