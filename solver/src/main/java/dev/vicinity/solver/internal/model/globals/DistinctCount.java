package dev.vicinity.solver.internal.model.globals;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.internal.combinatorial.ValueCount;
import dev.vicinity.solver.internal.model.Constraint;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** NVALUE. */
public final class DistinctCount implements Constraint {
  private final int[] variables;
  private final int count;

  /** A variable that is listed twice counts once. */
  public DistinctCount(int[] variables, int count) {
    this.variables = Arrays.stream(variables).distinct().toArray();
    this.count = count;
  }

  @Override
  public IntList scope() {
    IntList scope = new IntArrayList(variables);
    scope.add(count);
    return scope;
  }

  @Override
  public void post(Engine engine, IntUnaryOperator ids) {
    engine.postPropagator(new ValueCount(Constraint.map(variables, ids), ids.applyAsInt(count)));
  }

  @Override
  public boolean holds(int[] values) {
    int[] taken = Constraint.map(variables, variable -> values[variable]);
    return new IntOpenHashSet(taken).size() == values[count];
  }
}
