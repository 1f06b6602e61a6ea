package dev.vicinity.solver.internal.improve.pack.strip;

import dev.vicinity.solver.internal.improve.pack.Packer;
import dev.vicinity.solver.internal.improve.pack.Packing;
import dev.vicinity.solver.internal.improve.pack.bins.DualBound;
import dev.vicinity.solver.internal.portfolio.Budget;
import java.util.SplittableRandom;

/**
 * Packs rectangles into a strip without rotating them: the best {@link Skyline} of four sequences,
 * and a {@link SequenceAnnealing} walk. A box with a zero size overlaps nothing, and its height
 * counts.
 */
public final class StripPacker implements Packer {
  private final Rectangles boxes;

  /** No box is wider than the strip, and the heights total less than 2^31 - 1. */
  public StripPacker(int[] widths, int[] heights, int width) {
    this.boxes = new Rectangles(widths, heights, width);
  }

  @Override
  public Packing construct(Budget budget) {
    long byArea = boxes.count == 0 ? 0 : (boxes.area + boxes.stripWidth - 1) / boxes.stripWidth;
    int target = (int) Math.max(boxes.tallest, byArea);
    Skyline skyline = new Skyline(boxes);
    pack(skyline, 0, target, budget);
    Packing best = skyline.packing();
    for (int kind = 1; kind < Rectangles.SEQUENCES && best.cost() > target; kind++) {
      pack(skyline, kind, target, budget);
      best = skyline.height() < best.cost() ? skyline.packing() : best;
    }
    return best;
  }

  private void pack(Skyline skyline, int kind, int target, Budget budget) {
    budget.spend(boxes.count);
    skyline.begin(boxes.sequence(kind), target);
    while (!skyline.isComplete()) {
      budget.spend(skyline.run(Long.MAX_VALUE));
    }
  }

  /**
   * The tallest box, or the bins needed when each box is sliced into rows of height one, which
   * covers the area and the stack of boxes wider than half the strip.
   */
  @Override
  public long lowerBound(Budget budget) {
    return Math.max(
        boxes.tallest, DualBound.of(boxes.widths, boxes.heights, boxes.stripWidth, budget));
  }

  @Override
  public Walk walk(int lane, long seed) {
    return new SequenceAnnealing(boxes, lane, new SplittableRandom(seed + lane));
  }
}
