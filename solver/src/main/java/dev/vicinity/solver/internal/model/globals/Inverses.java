package dev.vicinity.solver.internal.model.globals;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.internal.combinatorial.Channel;
import dev.vicinity.solver.internal.model.Constraint;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntUnaryOperator;

/** INVERSE. */
public final class Inverses implements Constraint {
  private final int[] one;
  private final int firstOfOne;
  private final int[] other;
  private final int firstOfOther;

  /** Takes over the arrays, each of which has its own first index. */
  public Inverses(int[] one, int firstOfOne, int[] other, int firstOfOther) {
    this.one = one;
    this.firstOfOne = firstOfOne;
    this.other = other;
    this.firstOfOther = firstOfOther;
  }

  @Override
  public IntList scope() {
    IntList scope = new IntArrayList(one);
    scope.addAll(IntList.of(other));
    return scope;
  }

  @Override
  public void post(Engine engine, IntUnaryOperator ids) {
    Channel.post(
        engine, Constraint.map(one, ids), firstOfOne, Constraint.map(other, ids), firstOfOther);
  }

  @Override
  public boolean holds(int[] values) {
    for (int i = 0; i < one.length; i++) {
      long j = (long) values[one[i]] - firstOfOther;
      if (j < 0 || j >= other.length || values[other[(int) j]] != (long) firstOfOne + i) {
        return false;
      }
    }
    return one.length == other.length;
  }
}
