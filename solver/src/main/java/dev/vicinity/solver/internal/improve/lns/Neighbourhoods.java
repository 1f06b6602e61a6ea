package dev.vicinity.solver.internal.improve.lns;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.improve.pack.reduce.Reduction;
import dev.vicinity.solver.internal.model.Constraint;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.globals.Disequalities;
import dev.vicinity.solver.internal.model.globals.VariableRoles;
import dev.vicinity.solver.internal.portfolio.Improver;
import dev.vicinity.solver.internal.portfolio.Lane;
import dev.vicinity.solver.internal.portfolio.Rounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Large neighbourhood search on the engine (Shaw, 1998). Each step frees a few tasks or variables
 * of a solution, and searches a small problem that holds only them and what touches them.
 *
 * <p>On a long schedule the lanes share one solution, as {@link WindowLanes}. Otherwise each is an
 * {@link IndependentLane}.
 */
public final class Neighbourhoods implements Improver {
  private static final int LANES = 4;

  /** From so many tasks, a schedule has room for the windows of all lanes in a round. */
  private static final int LONG = 1_000;

  /** Up to so many tasks, the dedicated methods do better even with deadlines and delays. */
  private static final int SMALL = 200;

  /** Past these sizes, the indexes could crowd the model out of a 2 GB heap. */
  private static final int MOST_TASKS = 500_000;

  private static final int MOST_VARIABLES = 200_000;

  /** The weight where another improver is expected to do better. */
  private static final int LEAST_WEIGHT = 1;

  /**
   * Posting an engine for each step is much code to compile. Beside a better improver, only a run
   * of some seconds repays that.
   */
  private static final int WARM_UP = 1 << 21;

  /** The least work with no gain after which the weight halves. */
  private static final int PATIENCE = 1 << 18;

  private final SolveContext context;
  private final boolean scheduling;
  private final int weight;

  /** The work of indexing a solution. */
  private final long indexingWork;

  private final int usualLanes;
  private final SplittableRandom seeds;
  private final List<Lane> lanes = new ArrayList<>();
  private final List<LaneSearch> searchers = new ArrayList<>();
  private final @Nullable WindowLanes windowLanes;
  private @Nullable VariableRoles roles;
  private long costAtPlan;
  private long workAtGain;

  private Neighbourhoods(SolveContext context) {
    this.context = context;
    Problem problem = context.problem();
    scheduling = problem.objective.kind() != Objective.Kind.MAXIMUM;
    weight =
        (scheduling
                ? hasBetterMethod(context)
                : Reduction.of(problem).filter(Reduction::isExact).isPresent())
            ? LEAST_WEIGHT
            : FULL;
    indexingWork =
        scheduling ? IndexedSchedule.indexingWork(context.plan()) : indexingWork(problem);
    windowLanes =
        scheduling && context.plan().size >= LONG
            ? new WindowLanes(context, indexingWork, searchers)
            : null;
    seeds = new SplittableRandom(context.seed());
    // Independent lanes repeat each other's work, so there are fewer of them.
    usualLanes = windowLanes != null ? LANES : weight == FULL ? 2 : 1;
  }

  /** The improver, if there is an objective and something to free. */
  public static Optional<Improver> of(SolveContext context) {
    Problem problem = context.problem();
    boolean suits =
        switch (problem.objective.kind()) {
          case NONE, SUM -> false;
          case MAKESPAN, PEAK ->
              context.isPlanExact() && context.plan().size > 1 && context.plan().size <= MOST_TASKS;
          case MAXIMUM ->
              !problem.constraints.isEmpty()
                  && context.isDivisible()
                  && !problem.objective.variables().isEmpty()
                  && problem.min.length <= MOST_VARIABLES;
        };
    return suits ? Optional.of(new Neighbourhoods(context)) : Optional.empty();
  }

  @Override
  public int weight() {
    // A schedule has other improvers, so there the weight halves after each period with no gain.
    long periods = scheduling ? (work() - workAtGain) / (PATIENCE + 4 * indexingWork) : 0;
    return context.incumbent().hasSolution()
        ? Math.max(LEAST_WEIGHT, weight >> Math.min(FULL, periods))
        : 0;
  }

  @Override
  public long entryFee() {
    return weight == FULL ? 0 : 2 * indexingWork + WARM_UP;
  }

  @Override
  public List<Rounds.Turn> plan(long work) {
    // What the lanes share is made here, where only one thread runs.
    if (!scheduling && roles == null) {
      context.budget().spend(indexingWork / 4);
      roles = new VariableRoles(context.problem());
    }
    costAtPlan = context.incumbent().cost();
    int count = context.width().copies(usualLanes, work);
    while (lanes.size() < count) {
      addLane();
    }
    int playing =
        windowLanes == null
            ? count
            : windowLanes.prepare(work, Math.min(count, LANES * context.plan().size / LONG));
    return context.width().share(lanes.subList(0, playing), work);
  }

  private void addLane() {
    int number = lanes.size();
    Lane lane = context.rounds().lane(own -> walker(own, number));
    lanes.add(lane);
    int kinds = scheduling ? 1 : MaximumSolution.KIND_COUNT;
    searchers.add(new LaneSearch(context, kinds, lane.budget, seeds.nextLong()));
  }

  @Override
  public void merge() {
    long unmerged = context.incumbent().cost();
    if (windowLanes != null) {
      windowLanes.merge();
    }
    if (context.incumbent().cost() < unmerged
        || lanes.stream().anyMatch(lane -> lane.incumbent.cost() < costAtPlan)) {
      workAtGain = work();
    }
  }

  private long work() {
    return lanes.stream().mapToLong(lane -> lane.budget.work()).sum();
  }

  private Lane.Walker walker(Lane lane, int number) {
    LaneSearch searcher = searchers.get(number);
    lane.countWith(searcher::tally);
    WindowLanes shared = windowLanes;
    if (shared != null) {
      return until -> shared.advance(number, until);
    }
    return new IndependentLane(
        searcher, lane.incumbent, indexingWork, values -> open(searcher, values));
  }

  private WorkingSolution open(LaneSearch searcher, int[] values) {
    if (roles != null) {
      return new MaximumSolution(searcher, roles, values);
    }
    IndexedSchedule indexed =
        IndexedSchedule.of(context.timing(), context.starts(values), searcher.budget);
    return new ScheduleSegment(searcher, new MergedSchedule(indexed), 0, 1, indexingWork);
  }

  /** About the work of indexing or checking a solution of a model of variables. */
  private static long indexingWork(Problem problem) {
    long indexingWork = 6L * problem.min.length + problem.useTask.length;
    for (Constraint constraint : problem.constraints) {
      indexingWork += 4 + (constraint instanceof Disequalities graph ? graph.from.length : 0);
    }
    return indexingWork;
  }

  /** Whether an improver that is made for this kind of schedule is likely to do better. */
  private static boolean hasBetterMethod(SolveContext context) {
    Problem problem = context.problem();
    if (problem.tasks() <= SMALL) {
      return true;
    }
    if (problem.objective.kind() == Objective.Kind.PEAK) {
      return problem.capacity.length == 1 && problem.linkFrom.length == 0;
    }
    boolean hasTimeLimits =
        Arrays.stream(problem.deadline).anyMatch(deadline -> deadline != Problem.NO_DEADLINE)
            || Arrays.stream(problem.linkLag).anyMatch(lag -> lag < 0);
    boolean machines = Arrays.stream(context.plan().capacity).allMatch(capacity -> capacity <= 1);
    return !hasTimeLimits && (machines || problem.tasks() < LONG);
  }
}
