package dev.vicinity.solver.internal.search;

import dev.vicinity.solver.internal.model.Pair;

/** Fixes the contested variables by halving their ranges, then leaves the starts to another. */
final class SizesFirst implements Brancher {
  private final Space space;
  private final int[] variables;
  private final Brancher starts;

  /** Added to the other brancher's decisions, to tell them from these. */
  private final long offset;

  private int fixed;

  SizesFirst(Space space, int[] variables, Brancher starts) {
    this.space = space;
    this.variables = variables;
    this.starts = starts;
    offset = (long) variables.length << Integer.SIZE;
  }

  @Override
  public long next(int depth) {
    for (; fixed < variables.length; fixed++) {
      int variable = variables[fixed];
      if (!space.domains.isFixed(variable)) {
        long sum = (long) space.domains.min(variable) + space.domains.max(variable);
        return Pair.of(fixed, (int) (sum >> 1));
      }
    }
    long decision = starts.next(depth);
    return decision < 0 ? decision : decision + offset;
  }

  @Override
  public void take(long decision) {
    if (decision >= offset) {
      starts.take(decision - offset);
    } else {
      space.engine.removeAbove(variables[Pair.first(decision)], Pair.second(decision));
    }
  }

  @Override
  public void undo(long decision, int depth) {
    if (decision >= offset) {
      starts.undo(decision - offset, depth);
    } else {
      fixed = Pair.first(decision);
      // As if a decision on the first task were undone, which clears all that was kept below.
      starts.undo(0, depth);
    }
  }

  @Override
  public void refute(long decision, int depth) {
    if (decision >= offset) {
      starts.refute(decision - offset, depth);
    } else {
      space.engine.removeBelow(variables[Pair.first(decision)], Pair.second(decision) + 1L);
    }
  }
}
