package dev.vicinity.solver.internal.search;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.portfolio.Improver;
import dev.vicinity.solver.internal.portfolio.Incumbent;
import dev.vicinity.solver.internal.portfolio.Lane;
import dev.vicinity.solver.internal.portfolio.Rounds;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The {@link LearningSearch} on the whole problem, which is complete for every problem. One lane
 * searches near the incumbent. A second also works on the bound. A third does that with stronger
 * filtering, and gets less work, since its nodes are several times dearer. They swap short nogoods.
 */
public final class CompleteSearch implements Improver {
  // Of a plain schedule, a proof is likely up to SMALL tasks, possible up to MEDIUM, and rare
  // above.
  private static final int SMALL = 64;
  private static final int MEDIUM = 150;
  private static final int LARGE = 500;

  /** Past so many variables, a second engine costs more memory than its lane repays. */
  private static final int MOST_FOR_TWO = 100_000;

  /**
   * Up to so many, a problem with a resource that runs several tasks at once gets the third lane.
   */
  private static final int MOST_FOR_THREE = 5_000;

  private static final int STRONG = 2;

  /** The third lane gets one part of the work in so many. */
  private static final int STRONG_SHARE = 10;

  /** A gap of so much of the cost, or less, may soon close. */
  private static final double NEAR = 0.05;

  /** Past this gap, better solutions are likelier to come from neighbourhoods. */
  private static final double FAR = 0.5;

  /** After so many turns with no better solution, the incumbent may well be the best. */
  private static final int PATIENCE = 8;

  private final SolveContext context;
  private final Incumbent incumbent;
  private final int variables;
  private final boolean plain;
  private final boolean divisible;
  private final List<Lane> lanes = new ArrayList<>();
  private final List<NogoodExchange> exchange = new ArrayList<>();
  private long lastCost;
  private int idleTurns;

  private CompleteSearch(SolveContext context) {
    this.context = context;
    incumbent = context.incumbent();
    variables = context.problem().min.length;
    plain = context.isPlanExact() && context.problem().objective.isOnSchedule();
    divisible = context.isDivisible();
  }

  /** The improver, which suits every problem. */
  public static Optional<Improver> of(SolveContext context) {
    return Optional.of(new CompleteSearch(context));
  }

  /** Where a dedicated method has an answer to a large problem, a proof is a long shot. */
  @Override
  public int weight() {
    int size = plain ? context.plan().size : variables;
    if (!incumbent.hasSolution()) {
      return size <= LARGE || !plain ? 4 * FULL : FULL;
    }
    boolean stalled = idleTurns >= PATIENCE;
    if (!divisible
        || (!plain && context.problem().tasks() > 0 && context.problem().tasks() <= MEDIUM)) {
      return isWithin(FAR) ? (stalled ? 4 * FULL : 2 * FULL) : FULL;
    }
    if (size <= SMALL) {
      return stalled ? (isNear() || size <= SMALL / 2 ? 24 * FULL : 2 * FULL) : FULL;
    }
    if (size <= MEDIUM) {
      return stalled && isNear() ? 3 * FULL : FULL / 4;
    }
    return size <= LARGE && stalled && isNear() ? FULL / 4 : 1;
  }

  @Override
  public long entryFee() {
    return incumbent.hasSolution() && variables > SMALL ? Space.explainedFee(context.problem()) : 0;
  }

  @Override
  public List<Rounds.Turn> plan(long work) {
    long target = incumbent.target();
    for (int count = lanes.isEmpty() ? laneCount() : 0; lanes.size() < count; ) {
      NogoodExchange own = new NogoodExchange();
      exchange.add(own);
      int number = lanes.size();
      lanes.add(
          context
              .rounds()
              .lane(
                  lane ->
                      new Learner(
                          context,
                          lane,
                          target,
                          context.rules().forLearning(number == STRONG),
                          own,
                          number == 0)));
    }
    if (lanes.size() <= STRONG) {
      return Rounds.share(lanes, work);
    }
    List<Rounds.Turn> turns =
        new ArrayList<>(Rounds.share(lanes.subList(0, STRONG), work - work / STRONG_SHARE));
    turns.add(new Rounds.Turn(lanes.get(STRONG), 1 + work / STRONG_SHARE));
    return turns;
  }

  private int laneCount() {
    Problem problem = context.problem();
    boolean shared =
        IntStream.range(0, problem.useTask.length)
            .anyMatch(
                use ->
                    2L * problem.least(problem.useHeight[use])
                        <= problem.most(problem.capacity[problem.useResource[use]]));
    return variables > MOST_FOR_TWO ? 1 : shared && variables <= MOST_FOR_THREE ? 3 : 2;
  }

  @Override
  public void merge() {
    NogoodExchange.deliver(exchange);
    idleTurns = incumbent.cost() < lastCost ? 0 : Math.min(PATIENCE, idleTurns + 1);
    lastCost = incumbent.cost();
  }

  @Override
  public boolean hasSearchedAll() {
    return lanes.stream().anyMatch(Lane::isFinished);
  }

  private boolean isNear() {
    return isWithin(NEAR);
  }

  /** Whether the gap is at most a part of the cost. */
  private boolean isWithin(double part) {
    boolean timed = context.problem().objective.kind() == Objective.Kind.MAKESPAN;
    long length = incumbent.cost() - (timed ? context.problem().origin() : 0);
    return incumbent.target() - incumbent.bound() <= part * Math.abs(length);
  }
}
