package dev.vicinity.solver.internal;

import dev.vicinity.solver.internal.pack.Packer;
import dev.vicinity.solver.internal.pack.Packing;
import dev.vicinity.solver.internal.pack.Reduction;
import dev.vicinity.solver.internal.progress.Incumbent;
import dev.vicinity.solver.internal.progress.Lane;
import dev.vicinity.solver.internal.progress.Rounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Solves a plain packing: its packer's walks side by side, and in time a proof beside them. */
final class PackingPortfolio {
  private static final int WALKS = 4;

  /** A proof is hopeless on many items and costly to set up, so it waits a round for so many. */
  private static final int ITEMS_PER_ROUND = 8;

  private static final int PROOF_TURN = Rounds.TURN / 16;

  private final Reduction reduction;
  private final Incumbent incumbent;
  private final Run run;
  private final long lowerBound;

  /** The best packing of each walk. It can lie outside the variables' ranges. */
  private final Packing[] found = new Packing[WALKS];

  private Packing best;

  /** Constructs a first packing, and bounds. */
  PackingPortfolio(Reduction reduction, Incumbent incumbent, Run run) {
    this.reduction = reduction;
    this.incumbent = incumbent;
    this.run = run;
    best = reduction.packer.construct(run.budget);
    reduction.offer(best, incumbent);
    lowerBound = incumbent.isSettled() ? 0 : reduction.packer.lowerBound(run.budget);
    reduction.raiseBound(lowerBound, incumbent);
    Arrays.fill(found, best);
  }

  void improve(Rounds rounds, Lane proof) {
    List<Rounds.Turn> turns = new ArrayList<>();
    SplittableRandom seeds = new SplittableRandom(run.settings.seed());
    for (int walk = 0; walk < WALKS; walk++) {
      int number = walk;
      long seed = seeds.nextLong();
      turns.add(new Rounds.Turn(rounds.lane(lane -> walker(lane, number, seed)), Rounds.TURN));
    }
    for (long round = 0; !incumbent.isSettled() && !proof.isFinished(); round++) {
      if (round == reduction.size() / ITEMS_PER_ROUND) {
        turns.add(0, new Rounds.Turn(proof, PROOF_TURN));
      }
      rounds.play(turns);
      for (Packing packing : found) {
        best = packing.cost() < best.cost() ? packing : best;
      }
      best = reduction.better(best, incumbent);
    }
  }

  private Lane.Walker walker(Lane lane, int number, long seed) {
    Packer.Walk walk = reduction.packer.walk(number, seed);
    return until -> {
      long bound = Math.max(lowerBound, reduction.bound(lane.incumbent));
      Packing better = best.cost() > bound ? walk.advance(best, bound, until, lane.budget) : null;
      if (better != null) {
        found[number] = better;
        reduction.offer(better, lane.incumbent);
      }
      return true;
    };
  }
}
