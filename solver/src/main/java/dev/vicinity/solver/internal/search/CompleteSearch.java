package dev.vicinity.solver.internal.search;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Rules;
import dev.vicinity.solver.internal.portfolio.Improver;
import dev.vicinity.solver.internal.portfolio.Incumbent;
import dev.vicinity.solver.internal.portfolio.Lane;
import dev.vicinity.solver.internal.portfolio.Rounds;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;

/**
 * The {@link LearningSearch} on the whole problem, which is complete for every problem. One lane
 * searches near the incumbent. A second also works on the bound. A third does that with stronger
 * filtering, and gets less work. They swap short nogoods. A wide round has more lanes of these
 * kinds, each with a seed and a temper of its own.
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

  /** Strong lanes get one part of the work in so many, and are one lane in so many. */
  private static final int STRONG_SHARE = 5;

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
  private final SplittableRandom seeds;
  private int usualLanes;

  /** The target under which the first lanes were posted, as all that swap nogoods must be. */
  private long firstTarget;

  /** How many of the first lanes are in this round. */
  private int playing;

  private long lastCost;
  private int idleTurns;

  private CompleteSearch(SolveContext context) {
    this.context = context;
    incumbent = context.incumbent();
    variables = context.problem().min.length;
    plain = context.isPlanExact() && context.problem().objective.isOnSchedule();
    divisible = context.isDivisible();
    seeds = new SplittableRandom(context.seed());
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
      return stalled ? (isNear() || size <= SMALL / 2 ? 32 * FULL : 3 * FULL) : FULL;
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
    if (lanes.isEmpty()) {
      usualLanes = laneCount();
      firstTarget = incumbent.target();
    }
    playing = context.width().copies(usualLanes, work);
    List<Lane> weak = new ArrayList<>();
    List<Lane> strong = new ArrayList<>();
    for (int number = 0; number < playing; number++) {
      if (number == lanes.size()) {
        addLane(number);
      }
      (isStrong(number) ? strong : weak).add(lanes.get(number));
    }
    long strongWork = strong.isEmpty() ? 0 : work / STRONG_SHARE;
    List<Rounds.Turn> turns = new ArrayList<>(context.width().share(weak, work - strongWork));
    turns.addAll(context.width().share(strong, strongWork));
    return turns;
  }

  private void addLane(int number) {
    NogoodExchange own = new NogoodExchange();
    exchange.add(own);
    Rules rules = context.rules().forLearning(isStrong(number));
    boolean guided = number % 2 == 0 && !isStrong(number);
    OptionalLong temper =
        number < usualLanes ? OptionalLong.empty() : OptionalLong.of(seeds.nextLong());
    lanes.add(
        context
            .rounds()
            .lane(lane -> new Learner(context, lane, firstTarget, rules, own, guided, temper)));
  }

  private boolean isStrong(int number) {
    return usualLanes > STRONG && number % STRONG_SHARE == STRONG;
  }

  private int laneCount() {
    if (variables > MOST_FOR_TWO) {
      return 1;
    }
    return variables <= MOST_FOR_THREE && Tariff.sharesResource(context.problem()) ? 3 : 2;
  }

  @Override
  public void merge() {
    NogoodExchange.deliver(exchange.subList(0, playing));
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
