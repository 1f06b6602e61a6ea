package dev.vicinity.solver.internal.model.arithmetic;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.internal.function.Lookup;
import dev.vicinity.solver.internal.model.Constraint;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntUnaryOperator;

/** A result is the constant at an index. */
public final class TableEntry implements Constraint {
  private final int index;
  private final int first;
  private final int[] table;
  private final int result;

  /** Takes over the array. */
  public TableEntry(int index, int first, int[] table, int result) {
    this.index = index;
    this.first = first;
    this.table = table;
    this.result = result;
  }

  @Override
  public IntList scope() {
    return IntList.of(index, result);
  }

  @Override
  public void post(Engine engine, IntUnaryOperator ids) {
    engine.postPropagator(new Lookup(ids.applyAsInt(index), first, table, ids.applyAsInt(result)));
  }

  @Override
  public boolean holds(int[] values) {
    long position = (long) values[index] - first;
    return position >= 0 && position < table.length && values[result] == table[(int) position];
  }
}
