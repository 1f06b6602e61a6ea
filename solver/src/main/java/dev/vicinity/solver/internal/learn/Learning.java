package dev.vicinity.solver.internal.learn;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.portfolio.Improver;
import dev.vicinity.solver.internal.portfolio.Incumbent;
import dev.vicinity.solver.internal.portfolio.Lane;
import dev.vicinity.solver.internal.portfolio.Rounds;
import dev.vicinity.solver.internal.schedule.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A complete search for exact plans by lazy clause generation (Ohrimenko, Stuckey and Codish,
 * 2009), on bound literals that are never listed in advance, as in the Tempo and Aries solvers. One
 * lane searches near the incumbent, the other also works on the bound, and they swap short nogoods.
 */
public final class Learning implements Improver {
  // A proof is likely up to SMALL tasks, possible up to MEDIUM and rare up to LARGE. Past that,
  // only a first solution is looked for.
  private static final int SMALL = 64;
  private static final int MEDIUM = 150;
  private static final int LARGE = 500;
  private static final int MOST_TASKS = 2000;

  /** A limit on the precedences, uses and resources together. */
  private static final int MOST_TERMS = 100_000;

  /** A gap of so much of the cost, or less, may soon close. */
  private static final double NEAR = 0.05;

  /** After so many turns with no better solution, the incumbent may well be the best. */
  private static final int PATIENCE = 8;

  private final SolveContext context;
  private final Incumbent incumbent;
  private final List<Lane> lanes = new ArrayList<>();
  private final List<NogoodExchange> exchange = List.of(new NogoodExchange(), new NogoodExchange());

  /** By lane, whether it has searched everything. */
  private final boolean[] exhausted = new boolean[2];

  private long lastCost;
  private int idleTurns;

  private Learning(SolveContext context) {
    this.context = context;
    incumbent = context.incumbent();
  }

  /** The improver, if the plan is exact and not too large. */
  public static Optional<Improver> of(SolveContext context) {
    Plan plan = context.plan();
    long terms = (long) plan.forward.head.length + plan.useTask.length + plan.capacity.length;
    boolean suits =
        plan.size <= MOST_TASKS
            && terms <= MOST_TERMS
            && context.problem().objective.isOnSchedule()
            && context.isPlanExact();
    return suits ? Optional.of(new Learning(context)) : Optional.empty();
  }

  @Override
  public int weight() {
    int tasks = context.plan().size;
    if (!lanes.isEmpty() && lanes.stream().allMatch(Lane::isFinished)) {
      return 0;
    }
    if (!incumbent.hasSolution()) {
      return tasks <= LARGE ? 4 * FULL : FULL;
    }
    boolean stalled = idleTurns >= PATIENCE;
    if (tasks <= SMALL) {
      return stalled ? (isNear() || tasks <= SMALL / 2 ? 12 * FULL : 2 * FULL) : FULL;
    }
    if (tasks <= MEDIUM) {
      return stalled && isNear() ? 3 * FULL : FULL / 4;
    }
    if (tasks <= LARGE) {
      return stalled && isNear() ? FULL / 4 : 1;
    }
    return 0;
  }

  private boolean isNear() {
    boolean timed = context.problem().objective.kind() == Objective.Kind.MAKESPAN;
    long length = incumbent.cost() - (timed ? context.problem().origin() : 0);
    return incumbent.target() - incumbent.bound() <= NEAR * length;
  }

  @Override
  public long entryFee() {
    Plan plan = context.plan();
    long pairs = (long) plan.size * plan.size;
    for (int resource = 0; resource < plan.capacity.length; resource++) {
      pairs += (long) plan.usesByResource.size(resource) * plan.usesByResource.size(resource);
    }
    return plan.size > SMALL ? pairs / 8 : 0;
  }

  @Override
  public List<Rounds.Turn> plan(long work) {
    int target = (int) incumbent.target();
    while (lanes.size() < exhausted.length) {
      int number = lanes.size();
      lanes.add(context.rounds().lane(lane -> walker(lane, number, target)));
    }
    return Rounds.share(lanes.stream().filter(lane -> !lane.isFinished()).toList(), work);
  }

  @Override
  public void merge() {
    exchange.get(0).deliverTo(exchange.get(1));
    exchange.get(1).deliverTo(exchange.get(0));
    idleTurns = incumbent.cost() < lastCost ? 0 : Math.min(PATIENCE, idleTurns + 1);
    lastCost = incumbent.cost();
  }

  @Override
  public boolean hasSearchedAll() {
    return exhausted[0] || exhausted[1];
  }

  private Lane.Walker walker(Lane lane, int number, int target) {
    Learner learner = new Learner(context, lane, target, exchange.get(number), number == 1);
    return until -> {
      boolean more = learner.advance(until);
      exhausted[number] = learner.isExhausted();
      return more;
    };
  }
}
