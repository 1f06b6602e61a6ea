package dev.vicinity.solver.internal.search;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.portfolio.Improver;
import dev.vicinity.solver.internal.portfolio.Incumbent;
import dev.vicinity.solver.internal.portfolio.Lane;
import dev.vicinity.solver.internal.portfolio.Rounds;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The {@link LearningSearch} on the whole problem, which is complete for every problem. One lane
 * searches near the incumbent. The other filters more strongly and also works on the bound, and the
 * two swap short nogoods.
 */
public final class CompleteSearch implements Improver {
  // Of a plain schedule, a proof is likely up to SMALL tasks, possible up to MEDIUM, and rare
  // above.
  private static final int SMALL = 64;
  private static final int MEDIUM = 150;
  private static final int LARGE = 500;

  /** Past so many variables, a second engine costs more memory than its lane repays. */
  private static final int MOST_FOR_TWO = 100_000;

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
  private final List<NogoodExchange> exchange = List.of(new NogoodExchange(), new NogoodExchange());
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
      return stalled ? (isNear() || size <= SMALL / 2 ? 12 * FULL : 2 * FULL) : FULL;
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
    while (lanes.size() < (variables <= MOST_FOR_TWO ? 2 : 1)) {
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
                          context.rules().forLearning(number > 0),
                          exchange.get(number),
                          number == 0)));
    }
    return Rounds.share(lanes, work);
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
