package dev.vicinity.solver.internal.model.globals;

import dev.vicinity.engine.Engine;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** A variable takes one of some values. */
public final class Membership implements Divisible {
  private final int variable;
  private final int[] sorted;

  /** The values must ascend, from the variable's minimum to its maximum. */
  public Membership(int variable, int[] sorted) {
    this.variable = variable;
    this.sorted = sorted;
  }

  @Override
  public IntList scope() {
    return IntList.of(variable);
  }

  @Override
  public void post(Engine engine, IntUnaryOperator ids) {
    for (int i = 1; i < sorted.length; i++) {
      engine.removeRange(ids.applyAsInt(variable), sorted[i - 1] + 1L, sorted[i] - 1L);
    }
  }

  @Override
  public boolean holds(int[] values) {
    return Arrays.binarySearch(sorted, values[variable]) >= 0;
  }

  @Override
  public IntList labels() {
    return scope();
  }

  @Override
  public int nearestAllowed(int value) {
    int found = Arrays.binarySearch(sorted, value);
    return sorted[found < 0 ? Math.max(0, ~found - 1) : found];
  }

  @Override
  public void restrict(IntList positions, Excerpt excerpt) {
    excerpt.allowOnly(variable, value -> nearestAllowed(value) == value);
  }
}
