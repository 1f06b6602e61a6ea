package dev.vicinity.solver.internal.search;

import dev.vicinity.solver.internal.improve.Feedback;
import dev.vicinity.solver.internal.improve.LnsLoop;
import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Pair;
import dev.vicinity.solver.internal.model.Stage;
import dev.vicinity.solver.internal.portfolio.Incumbent;
import dev.vicinity.solver.internal.portfolio.Lane;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * One lane of {@link Relaxing}. Under a lower ceiling, it gives most decision variables their
 * values in the best solution, skipping those that propagation refuses, and searches briefly for
 * the rest. What it learns in one neighbourhood holds in all.
 *
 * <p>While most iterations succeed, the ceiling drops by ever longer steps. Least values first
 * would otherwise improve a wide objective by one step for each solution.
 */
final class Relaxer implements Lane.Walker {
  /** Which variables are freed. */
  private enum Kind {
    SCATTERED,
    /** Neighbours in the model's order: a row of a matrix, or the steps of a job. */
    ADJACENT,
    /** Those with the nearest values: a stretch of time, or a few bins. */
    ALIKE
  }

  private static final Kind[] KINDS = Kind.values();
  private static final int REFUTATIONS = 128;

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
  private final int[] decisions;
  private final LearningSearch search;
  private final LnsLoop loop;

  /** A key and a variable for each decision; the freed ones are a stretch of these. */
  private final long[] order;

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
    IntList staging = Stage.variablesOf(context.stages());
    IntLinkedOpenHashSet chosen =
        new IntLinkedOpenHashSet(staging.isEmpty() ? context.dominance().contested : staging);
    // The variables of a maximum follow from the others, and those of a long sum are decisions.
    Objective objective = context.problem().objective;
    if (objective.kind() != Objective.Kind.SUM || objective.variables().size() == 1) {
      objective.variables().forEach(chosen::remove);
    }
    decisions = chosen.toIntArray();

    order = new long[decisions.length];
    LnsLoop.Sizes sizes = new LnsLoop.Sizes(FIRST_SIZE, 1, decisions.length, GROWTH, 0);
    loop = new LnsLoop(KINDS.length, sizes, space.budget, random);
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
    Feedback feedback = lowerFurther() ? explore(KINDS[kind], size) : Feedback.SKIPPED;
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

  private Feedback explore(Kind kind, int size) {
    keep(kind, Math.min(size, decisions.length));
    long allowance = LEAST_ALLOWANCE + (long) ALLOWANCE_PER_VARIABLE * space.problem.min.length;
    long until = space.budget.work() + allowance;
    long failures = search.failures() + REFUTATIONS;
    search.decisions.guideStarts(random.nextBoolean());
    search.begin();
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
      search.begin();
    }
    return Feedback.of(found > 0 ? 1 : 0, found > 0, verdict == Verdict.REFUTED);
  }

  private void keep(Kind kind, int freed) {
    int[] best = incumbent.solution().orElseThrow();
    space.budget.spend(decisions.length / 2);
    for (int i = 0; i < order.length; i++) {
      int key =
          switch (kind) {
            case SCATTERED -> random.nextInt();
            case ADJACENT -> i;
            case ALIKE -> best[decisions[i]];
          };
      order[i] = Pair.of(key, decisions[i]);
    }
    Arrays.sort(order);
    int from = random.nextInt(order.length - freed + 1);
    IntList kept = new IntArrayList();
    for (int i = 0; i < order.length; i++) {
      if (i < from || i >= from + freed) {
        kept.add(Pair.second(order[i]));
      }
    }
    space.grant(kept, best, REFUTATIONS);
  }
}
