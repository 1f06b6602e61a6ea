package dev.vicinity.solver.internal.improve.lns;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.improve.pack.reduce.Reduction;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.portfolio.Improver;
import dev.vicinity.solver.internal.portfolio.Lane;
import dev.vicinity.solver.internal.portfolio.Rounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Large neighbourhood search on the engine (Shaw, 1998). Each step frees a few tasks or variables
 * of a solution, and searches a small problem that holds only them and what touches them.
 *
 * <p>On a long schedule the lanes work as a {@link WindowLanes}. Otherwise each goes {@link
 * IndependentLane}.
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
  private static final int SLIGHT = 1;
  private static final int SPELL = 1 << 18;

  private final SolveContext context;
  private final boolean exact;
  private final int weight;
  private final long fee;
  private final List<Lane> lanes = new ArrayList<>();
  private final List<Explorer> explorers = new ArrayList<>();
  private final @Nullable WindowLanes team;
  private @Nullable Wiring wiring;
  private @Nullable Roles roles;
  private long costAtPlan;
  private long workAtGain;

  private Neighbourhoods(SolveContext context) {
    this.context = context;
    Problem problem = context.problem();
    boolean timed = problem.objective.kind() != Objective.Kind.MAXIMUM;
    exact = context.isPlanExact();
    weight = (timed ? hasRival(context) : Reduction.of(problem).isPresent()) ? SLIGHT : FULL;
    fee = timed ? Survey.fee(problem) : Roles.fee(problem);
    team = timed && problem.tasks() >= LONG ? new WindowLanes(context, fee, explorers) : null;
    SplittableRandom seeds = new SplittableRandom(context.seed());
    // IndependentLane lanes repeat each other's work, so there are fewer of them.
    int count = team != null ? LANES : weight == FULL ? 2 : 1;
    for (int k = 0; k < count; k++) {
      int number = k;
      Lane lane = context.rounds().lane(own -> walker(own, number));
      lanes.add(lane);
      explorers.add(new Explorer(context, lane.budget, seeds.nextLong()));
    }
  }

  /** The improver, if there is an objective and something to free. */
  public static Optional<Improver> of(SolveContext context) {
    Problem problem = context.problem();
    boolean suits =
        switch (problem.objective.kind()) {
          case NONE, SUM -> false;
          case MAKESPAN, PEAK -> problem.tasks() > 1 && problem.tasks() <= MOST_TASKS;
          case MAXIMUM ->
              !problem.constraints.isEmpty()
                  && context.isDivisible()
                  && !problem.objective.variables().isEmpty()
                  && problem.min.length <= MOST_VARIABLES;
        };
    // A gain in makespan moves all later tasks, which a calendar does not allow.
    boolean anchored = problem.hasShifts() && problem.objective.kind() == Objective.Kind.MAKESPAN;
    return suits && !anchored ? Optional.of(new Neighbourhoods(context)) : Optional.empty();
  }

  @Override
  public int weight() {
    // An exact plan has other improvers, so there the claim halves with each barren spell.
    long spells = exact ? (work() - workAtGain) / (SPELL + 4 * fee) : 0;
    return context.incumbent().hasSolution()
        ? Math.max(SLIGHT, weight >> Math.min(FULL, spells))
        : 0;
  }

  @Override
  public long entryFee() {
    return weight == FULL ? 0 : 2 * fee;
  }

  @Override
  public List<Rounds.Turn> plan(long work) {
    // What the lanes share is made here, where only one thread runs.
    if (wiring == null && roles == null) {
      context.budget().spend(fee / 4);
      if (context.problem().objective.kind() == Objective.Kind.MAXIMUM) {
        roles = new Roles(context.problem());
      } else {
        wiring = new Wiring(context.problem());
      }
    }
    costAtPlan = context.incumbent().cost();
    boolean ready = team == null || team.prepare(Objects.requireNonNull(wiring), work);
    return ready ? Rounds.share(lanes, work) : List.of();
  }

  @Override
  public void merge() {
    long unmerged = context.incumbent().cost();
    if (team != null) {
      team.merge();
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
    Explorer explorer = explorers.get(number);
    lane.countWith(explorer::tally);
    WindowLanes shared = team;
    if (shared != null) {
      return until -> shared.advance(number, until);
    }
    return new IndependentLane(explorer, lane.incumbent, fee, values -> open(explorer, values));
  }

  private Site open(Explorer explorer, int[] values) {
    if (roles != null) {
      return new Assignment(explorer, roles, values);
    }
    Survey survey = Survey.of(Objects.requireNonNull(wiring), values, explorer.budget);
    return new ScheduleSegment(explorer, new MergedSchedule(survey), 0, 1, fee);
  }

  /** Whether a method made for this very kind of schedule can be expected to do better. */
  private static boolean hasRival(SolveContext context) {
    Problem problem = context.problem();
    if (!context.isPlanExact() || problem.tasks() <= SMALL) {
      return context.isPlanExact();
    }
    if (problem.objective.kind() == Objective.Kind.PEAK) {
      return problem.capacity.length == 1 && problem.linkFrom.length == 0;
    }
    boolean timeBound =
        Arrays.stream(problem.deadline).anyMatch(deadline -> deadline != Problem.NO_DEADLINE)
            || Arrays.stream(problem.linkLag).anyMatch(lag -> lag < 0);
    boolean machines = Arrays.stream(context.plan().capacity).allMatch(capacity -> capacity <= 1);
    return !timeBound && (machines || problem.tasks() < LONG);
  }
}
