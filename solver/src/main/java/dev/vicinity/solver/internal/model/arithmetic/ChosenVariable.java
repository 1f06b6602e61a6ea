package dev.vicinity.solver.internal.model.arithmetic;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.internal.function.Selection;
import dev.vicinity.solver.internal.model.Constraint;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntUnaryOperator;

/** A result equals the variable at an index. */
public final class ChosenVariable implements Constraint {
  private final int index;
  private final int first;
  private final int[] variables;
  private final int result;

  /** Takes over the array. */
  public ChosenVariable(int index, int first, int[] variables, int result) {
    this.index = index;
    this.first = first;
    this.variables = variables;
    this.result = result;
  }

  @Override
  public IntList scope() {
    IntList scope = new IntArrayList(variables);
    scope.add(index);
    scope.add(result);
    return scope;
  }

  @Override
  public void post(Engine engine, IntUnaryOperator ids) {
    int[] candidates = Constraint.map(variables, ids);
    Selection.post(engine, ids.applyAsInt(index), first, candidates, ids.applyAsInt(result));
  }

  @Override
  public boolean holds(int[] values) {
    long position = (long) values[index] - first;
    return position >= 0
        && position < variables.length
        && values[result] == values[variables[(int) position]];
  }
}
