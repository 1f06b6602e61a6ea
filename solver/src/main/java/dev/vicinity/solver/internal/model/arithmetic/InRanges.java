package dev.vicinity.solver.internal.model.arithmetic;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.internal.logic.Member;

/** A variable lies in one of some closed ranges. */
public final class InRanges extends Relation {
  private final int[] ranges;

  /** Takes over the array of low and high ends. */
  public InRanges(int variable, int[] ranges, Truth truth) {
    super(new int[] {variable}, truth);
    this.ranges = ranges;
  }

  @Override
  void post(Engine engine, int[] ids, int truthId) {
    engine.postPropagator(new Member(ids[0], ranges, truthId));
  }

  @Override
  boolean isTrue(int[] values) {
    int value = values[variables[0]];
    for (int i = 0; i < ranges.length; i += 2) {
      if (ranges[i] <= value && value <= ranges[i + 1]) {
        return true;
      }
    }
    return false;
  }
}
