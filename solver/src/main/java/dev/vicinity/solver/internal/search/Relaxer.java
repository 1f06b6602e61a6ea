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
import org.jspecify.annotations.Nullable;

/**
 * One lane of {@link Relaxing}. Under a lower ceiling, it gives most decision variables their
 * values in the best solution, skipping those that propagation refuses, and searches briefly for
 * the rest.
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
  private final IntList contested;
  private final @Nullable Staged staged;
  private final LnsLoop loop;

  /** A key and a variable for each decision; the freed ones are a stretch of these. */
  private final long[] order;

  /** Rises by two with a success, and falls by one with a failure. */
  private int successes;

  /** Whether propagation has refuted every better solution. */
  private boolean refuted;

  Relaxer(SolveContext context, Lane lane, long seed) {
    space = Space.of(context, lane);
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
    chosen.addAll(context.dominance().contested);
    contested = new IntArrayList(chosen);
    staged =
        staging.isEmpty()
            ? null
            : new Staged(space, context.stages(), context.dominance().contested, starts(), seed);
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
    refuted = !space.propagate();
    if (refuted) {
      return Feedback.SKIPPED;
    }
    space.engine.push();
    Feedback feedback = lowerFurther() ? explore(KINDS[kind], size) : Feedback.SKIPPED;
    int change = feedback.gain() > 0 ? 2 : -1;
    successes = Math.max(0, Math.min(SUCCESSES_TO_SPEED_UP + Long.SIZE - 2, successes + change));
    while (space.engine.depth() > 0) {
      space.engine.pop();
    }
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
    DepthFirst search = new DepthFirst(space, brancher());
    DepthFirst.State state = search.run(space.budget.work() + allowance, REFUTATIONS);
    boolean solved = state == DepthFirst.State.SOLVED;
    if (solved) {
      incumbent.offer(space.leastValues());
    }
    search.unwind();
    return Feedback.of(solved ? 1 : 0, solved, state == DepthFirst.State.EXHAUSTED);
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

  private Brancher brancher() {
    if (staged != null && random.nextBoolean()) {
      staged.rewind();
      return staged;
    }
    return new VariablesFirst(space, contested, starts());
  }

  private Brancher starts() {
    return Branching.INPUT_ORDER.brancher(space);
  }
}
