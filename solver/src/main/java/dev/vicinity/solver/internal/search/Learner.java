package dev.vicinity.solver.internal.search;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Rules;
import dev.vicinity.solver.internal.portfolio.Incumbent;
import dev.vicinity.solver.internal.portfolio.Lane;
import dev.vicinity.solver.internal.schedule.LeftShift;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.OptionalLong;
import java.util.SplittableRandom;

/**
 * One lane of {@link CompleteSearch}. The root asks for a solution that beats the incumbent, so all
 * that is learned stays true as the incumbent improves, and a failure at the root is the proof.
 */
final class Learner implements Lane.Walker, LearningSearch.Coach {
  private final SolveContext context;
  private final Lane lane;
  private final Incumbent incumbent;
  private final NogoodExchange exchange;
  private final boolean guided;
  private final Space space;
  private final LearningSearch search;
  private final CostProbes probes;
  private final SplittableRandom random;
  private long knownCost = Long.MAX_VALUE;
  private long runs;
  private boolean solved;
  private boolean exhausted;

  /**
   * Sets up a search. Lanes that exchange nogoods must have the same target.
   *
   * @param guided whether to search near the incumbent, and not to work on the bound
   * @param temper the seed of a lane that must differ from others of its kind
   */
  Learner(
      SolveContext context,
      Lane lane,
      long target,
      Rules filtering,
      NogoodExchange exchange,
      boolean guided,
      OptionalLong temper) {
    this.context = context;
    this.lane = lane;
    this.exchange = exchange;
    this.guided = guided;
    incumbent = lane.incumbent;
    space = Space.explained(context, lane, target, filtering);
    search = new LearningSearch(space, context.dominance(), context.stages(), this);
    probes = new CostProbes(!guided);
    random = new SplittableRandom(temper.orElse(context.seed()));
    if (temper.isPresent()) {
      search.vary(random.split());
    }
  }

  @Override
  public boolean advance(long until) {
    while (!exhausted && !incumbent.isSettled() && lane.budget.work() < until) {
      if (incumbent.cost() < knownCost) {
        knownCost = incumbent.cost();
        space.lowerCeiling(incumbent.target());
        search.settleRoot();
        if (guided) {
          search.decisions.cover(!incumbent.hasSolution());
          incumbent.solution().ifPresent(search.decisions::follow);
        }
        search.begin();
      }
      Verdict verdict = search.run(until, Long.MAX_VALUE);
      exhausted = verdict == Verdict.REFUTED;
      if (verdict == Verdict.SOLVED) {
        boolean first = !incumbent.hasSolution();
        offer();
        // A first solution ends the turn, since a round that the clock cuts short is lost.
        if (first) {
          break;
        }
      }
    }
    if (exhausted && incumbent.hasSolution()) {
      raiseBound(incumbent.cost());
    }
    return !exhausted;
  }

  @Override
  public long restarted() {
    raiseBound(Math.min(incumbent.cost(), space.cost.min()));
    exchange.readInto(space.learning());
    // Starts that only links and resources read are never worse for being earlier.
    search.decisions.guideStarts(
        guided
            && incumbent.hasSolution()
            && !context.dominance().tiedStarts.isEmpty()
            && runs++ % 2 == 1);
    search.decisions.beGreedy(incumbent.hasSolution() && random.nextInt(4) == 0);

    if (!incumbent.hasSolution()) {
      return Activity.NONE;
    }
    long least = Math.max(incumbent.bound(), space.cost.min());
    space.cost.removeBelow(least);
    long ceiling = probes.next(least, space.cost.max(), search.failures(), solved);
    solved = false;
    return ceiling == CostProbes.FREE ? Activity.NONE : space.cost.atMost(ceiling);
  }

  @Override
  public void learned(LongList nogood, int levels) {
    exchange.send(nogood, levels);
  }

  private void offer() {
    int[] values = space.leastValues();
    lane.budget.spend(values.length + context.problem().useTask.length);
    // Decisions on bounds leave idle time, which the search would win back one unit per solution.
    if (context.isPlanExact() && context.problem().objective.kind() == Objective.Kind.MAKESPAN) {
      values =
          context.values(LeftShift.of(context.timing(), context.starts(values), lane.budget).start);
    }
    if (incumbent.offer(values) >= knownCost) {
      throw new IllegalStateException("the checker rejected a solution: it costs too much");
    }
    solved = true;
  }

  private void raiseBound(long least) {
    if (space.provesBounds()) {
      incumbent.raiseBound(least);
    }
  }
}
