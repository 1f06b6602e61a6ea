package dev.vicinity.solver.internal.search;

import dev.vicinity.solver.internal.model.Pair;
import java.util.BitSet;
import java.util.function.BooleanSupplier;

/** Fixes variables in a given order, each from one end of its range, while a test lets it go on. */
final class InTurn implements Brancher {
  private static final int NARROW = 64;

  private final Space space;
  private final int[] order;
  private final BitSet descending;
  private final BooleanSupplier promising;
  private int refuted = -1;

  InTurn(Space space, int[] order, BitSet descending, BooleanSupplier promising) {
    this.space = space;
    this.order = order;
    this.descending = descending;
    this.promising = promising;
  }

  /** A wide range whose end has just failed is halved instead. */
  @Override
  public long next(int depth) {
    space.budget.spend(order.length / 8);
    if (!promising.getAsBoolean()) {
      return DEAD_END;
    }
    for (int variable : order) {
      long min = space.domains.min(space.id(variable));
      long max = space.domains.max(space.id(variable));
      if (min < max) {
        boolean halve = variable == refuted && max - min > NARROW;
        refuted = -1;
        long end = descending.get(variable) ? max - 1 : min;
        return Pair.of(variable, (int) (halve ? (min + max) >> 1 : end));
      }
    }
    return SOLVED;
  }

  @Override
  public void take(long decision) {
    split(decision, descending.get(Pair.first(decision)));
  }

  @Override
  public void undo(long decision, int depth) {}

  @Override
  public void refute(long decision, int depth) {
    refuted = Pair.first(decision);
    split(decision, !descending.get(refuted));
  }

  private void split(long decision, boolean upper) {
    int id = space.id(Pair.first(decision));
    if (upper) {
      space.engine.removeBelow(id, Pair.second(decision) + 1L);
    } else {
      space.engine.removeAbove(id, Pair.second(decision));
    }
  }
}
