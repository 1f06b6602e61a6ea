package dev.vicinity.solver.internal.improve.pack.strip;

import dev.vicinity.solver.internal.improve.pack.Packer;
import dev.vicinity.solver.internal.improve.pack.Packing;
import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Anneals the sequence that {@link Skyline} packs, by swaps, to bring the overflow above a target
 * height to nothing. The worst acceptable overflow is drawn before a pass, so that most passes stop
 * early. Lanes differ in their first sequence, their target and their temperature.
 */
final class SequenceAnnealing implements Packer.Walk {
  private static final long UNKNOWN = Long.MAX_VALUE;

  private final Rectangles boxes;
  private final int lane;
  private final SplittableRandom random;
  private final Skyline skyline;
  private final int[] sequence;
  private int target = -1;
  private long overflow = UNKNOWN;
  private long limit;
  private boolean packing;
  private int first;
  private int second;

  SequenceAnnealing(Rectangles boxes, int lane, SplittableRandom random) {
    this.boxes = boxes;
    this.lane = lane;
    this.random = random;
    this.skyline = new Skyline(boxes);
    this.sequence = boxes.sequence(Math.floorMod(lane, Rectangles.SEQUENCES));
  }

  @Override
  public @Nullable Packing advance(Packing best, long bound, long until, Budget budget) {
    Packing found = null;
    long record = best.cost();
    long owed = 0;
    while (record > bound && boxes.count > 0 && budget.work() < until) {
      if (!packing) {
        propose((int) (lane % 2 == 0 ? record - 1 : (bound + record - 1) / 2));
        owed += 1 + boxes.count / 16;
      }
      owed += skyline.run(limit);
      if (skyline.isComplete() && skyline.height() < record) {
        found = skyline.packing();
        record = found.cost();
      }
      if (skyline.overflow() > limit) {
        swap();
        packing = false;
      } else if (skyline.isComplete()) {
        overflow = skyline.overflow();
        packing = false;
      }
      if (owed >= 512) {
        budget.spend(owed);
        owed = 0;
      }
    }
    budget.spend(owed);
    return found;
  }

  private void propose(int wanted) {
    if (wanted != target) {
      target = wanted;
      limit = UNKNOWN;
    } else {
      first = pick();
      second = pick();
      swap();
      double temperature = (double) overflow / (lane < 2 ? 16 : 6);
      limit =
          overflow
              + (long)
                  Math.min(
                      (double) (boxes.area - overflow),
                      -temperature * StrictMath.log(1 - random.nextDouble()));
    }
    skyline.begin(sequence, target);
    packing = true;
  }

  /** A place in the sequence. In a long one the large boxes at the front matter most. */
  private int pick() {
    int reach = boxes.count;
    if (reach > 64 && random.nextBoolean()) {
      reach = Math.max(32, reach >> random.nextInt(27 - Integer.numberOfLeadingZeros(reach)));
    }
    return random.nextInt(reach);
  }

  private void swap() {
    IntArrays.swap(sequence, first, second);
  }
}
