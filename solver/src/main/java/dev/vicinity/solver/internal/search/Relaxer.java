package dev.vicinity.solver.internal.search;

import dev.vicinity.solver.internal.improve.Feedback;
import dev.vicinity.solver.internal.improve.LnsLoop;
import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.portfolio.Incumbent;
import dev.vicinity.solver.internal.portfolio.Lane;
import java.util.SplittableRandom;

/**
 * One lane of {@link Relaxing}. Under a lower ceiling, it gives most decision variables their
 * values in the best solution, skipping those that propagation refuses, and searches briefly for
 * the rest.
 *
 * <p>While most iterations succeed, the ceiling drops by ever longer steps. Least values first
 * would otherwise improve a wide objective by one step for each solution.
 */
final class Relaxer implements Lane.Walker {

  private static final int REFUTATIONS = 128;
  private static final int FAILURES = 64;

  /** A dive past many free starts is quadratic, and would hold up the round. */
  private static final long LEAST_ALLOWANCE = 1 << 19;

  private static final int ALLOWANCE_PER_VARIABLE = 32;
  private static final double GROWTH = 1.1;
  private static final int FIRST_SIZE = 8;

  /** Past this count, each further unit doubles the step by which the ceiling drops. */
  private static final int SUCCESSES_TO_SPEED_UP = 16;

  private final Space space;
  private final Incumbent incumbent;
  private final SplittableRandom random;
  private final Freeing freeing;
  private final LearningSearch search;
  private final LnsLoop loop;

  /** Rises by two with a success, and falls by one with a failure. */
  private int successes;

  /** Whether propagation has refuted every better solution. */
  private boolean refuted;

  /** The cost of the solution that guides the search. */
  private long followed = Long.MAX_VALUE;

  Relaxer(SolveContext context, Lane lane, long seed) {
    space =
        Space.explained(context, lane, lane.incumbent.target(), context.rules().forLearning(false));
    search =
        new LearningSearch(space, context.dominance(), context.stages(), LearningSearch.Coach.NONE);
    incumbent = lane.incumbent;
    random = new SplittableRandom(seed);
    freeing = new Freeing(context, space.budget, random);
    LnsLoop.Sizes sizes = new LnsLoop.Sizes(FIRST_SIZE, 1, freeing.most(), GROWTH, 0);
    loop = new LnsLoop(freeing.kinds(), sizes, space.budget, random);
  }

  @Override
  public boolean advance(long until) {
    loop.run(this::attempt, () -> !refuted && !incumbent.isSettled(), until);
    return !refuted;
  }

  private Feedback attempt(int kind, int size) {
    space.lowerCeiling(incumbent.target());
    refuted = !search.settleRoot();
    if (refuted) {
      if (space.provesBounds()) {
        incumbent.raiseBound(incumbent.cost());
      }
      return Feedback.SKIPPED;
    }
    if (incumbent.cost() < followed) {
      followed = incumbent.cost();
      incumbent.solution().ifPresent(search.decisions::follow);
    }
    space.engine.push();
    Feedback feedback = lowerFurther() ? explore(kind, size) : Feedback.SKIPPED;
    int change = feedback.gain() > 0 ? 2 : -1;
    successes = Math.max(0, Math.min(SUCCESSES_TO_SPEED_UP + Long.SIZE - 2, successes + change));

    return feedback;
  }

  /** Lowers the ceiling in this level, at most halfway. Returns false if propagation refutes it. */
  private boolean lowerFurther() {
    if (successes <= SUCCESSES_TO_SPEED_UP) {
      return true;
    }
    long max = space.cost.max();
    long half = (max - space.cost.min()) / 2;
    space.cost.removeAbove(max - Math.min(half, 1L << (successes - SUCCESSES_TO_SPEED_UP)));
    return space.propagate();
  }

  private Feedback explore(int kind, int size) {
    int[] best = incumbent.solution().orElseThrow();
    space.grant(freeing.kept(kind, size, best), best, REFUTATIONS);
    long allowance = LEAST_ALLOWANCE + (long) ALLOWANCE_PER_VARIABLE * space.problem.min.length;
    long until = space.budget.work() + allowance;
    long failures = search.failures() + FAILURES;
    search.decisions.guideStarts(random.nextBoolean());
    search.decisions.beGreedy(random.nextBoolean());
    search.beginLocally();
    int found = 0;
    Verdict verdict = search.run(until, failures);
    for (; verdict == Verdict.SOLVED; verdict = search.run(until, failures)) {
      space.budget.spend(space.problem.min.length / 2);
      incumbent.offer(space.leastValues());
      search.retreat();
      long room = incumbent.target() - space.cost.min();
      space.cost.removeAbove(
          incumbent.target()
              - Math.max(0, Math.min(room / 2, (1L << Math.min(found++, Integer.SIZE)) - 1)));
      search.beginLocally();
    }
    return Feedback.of(found > 0 ? 1 : 0, found > 0, verdict == Verdict.REFUTED);
  }
}
