package dev.vicinity.solver.internal.improve.pack.reduce;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.improve.pack.Packer;
import dev.vicinity.solver.internal.improve.pack.Packing;
import dev.vicinity.solver.internal.portfolio.Improver;
import dev.vicinity.solver.internal.portfolio.Incumbent;
import dev.vicinity.solver.internal.portfolio.Lane;
import dev.vicinity.solver.internal.portfolio.Lanes;
import dev.vicinity.solver.internal.portfolio.Rounds;
import dev.vicinity.solver.internal.search.Completion;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Improves a packing by its packer's walks, side by side. If the problem has more in it, the engine
 * completes the best packing between rounds.
 */
public final class Packers implements Improver {
  private static final int WALKS = 4;

  private final Reduction reduction;
  private final Incumbent incumbent;
  private final long lowerBound;
  private final Lanes lanes;

  /** The best packing of each walk. It can lie outside the variables' ranges. */
  private final Packing[] found;

  private final @Nullable Completion completion;
  private Packing best;

  /** Whether the engine has taken the last packing as it was. */
  private boolean accepted = true;

  private Packers(Reduction reduction, SolveContext context) {
    this.reduction = reduction;
    incumbent = context.incumbent();
    completion = reduction.isExact() ? null : Completion.of(context);
    best = reduction.packer.construct(context.budget());
    offer();
    lowerBound = incumbent.isSettled() ? 0 : reduction.packer.lowerBound(context.budget());
    reduction.raiseBound(lowerBound, incumbent);
    found = new Packing[context.width().mostCopies(WALKS)];
    Arrays.fill(found, best);
    lanes = context.lanes(WALKS, this::walker);
  }

  /** Constructs a first packing and bounds, if the problem holds a plain packing. */
  public static Optional<Improver> of(SolveContext context) {
    return Reduction.of(context.problem()).map(reduction -> new Packers(reduction, context));
  }

  @Override
  public int weight() {
    return best.cost() > lowerBound ? (accepted ? 2 * FULL : FULL / 2) : 0;
  }

  @Override
  public List<Rounds.Turn> plan(long work) {
    best = reduction.better(best, incumbent);
    return lanes.share(work);
  }

  @Override
  public void merge() {
    Packing before = best;
    for (Packing packing : found) {
      best = packing.cost() < best.cost() ? packing : best;
    }
    if (best.cost() < before.cost()) {
      offer();
    }
  }

  private void offer() {
    Optional<int[]> wishes = reduction.values(best, incumbent);
    wishes
        .flatMap(values -> completion == null ? wishes : completion.complete(values, new BitSet()))
        .ifPresent(incumbent::offer);
    accepted = wishes.isEmpty() || reduction.values(best, incumbent).isEmpty();
  }

  private Lane.Walker walker(Lane lane, int number, long seed) {
    Packer.Walk walk = reduction.packer.walk(number % WALKS, seed);
    return until -> {
      long bound = Math.max(lowerBound, reduction.bound(lane.incumbent));
      Packing better = best.cost() > bound ? walk.advance(best, bound, until, lane.budget) : null;
      found[number] = better == null ? found[number] : better;
      return true;
    };
  }
}
