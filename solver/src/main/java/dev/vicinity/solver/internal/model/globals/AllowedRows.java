package dev.vicinity.solver.internal.model.globals;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.internal.combinatorial.Table;
import dev.vicinity.filters.internal.combinatorial.Tuples;
import dev.vicinity.solver.internal.model.Constraint;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** TABLE. */
public final class AllowedRows implements Constraint {
  private final int[] variables;

  /** In lexicographic order. */
  private final int[][] rows;

  private final Tuples tuples;

  /** Takes over the arrays. There is at least one variable. */
  public AllowedRows(int[] variables, int[][] rows) {
    this.variables = variables;
    this.rows = rows;
    Arrays.sort(rows, Arrays::compare);
    Int2IntMap columns = new Int2IntOpenHashMap();
    IntStream.range(0, variables.length).forEach(column -> columns.put(variables[column], column));
    int[] twins = Constraint.map(variables, columns);
    tuples =
        new Tuples(
            variables.length,
            Arrays.stream(rows).filter(row -> agrees(row, twins)).toArray(int[][]::new));
  }

  /** Whether a row gives one value to each variable that is listed twice. */
  private static boolean agrees(int[] row, int[] twins) {
    for (int column = 0; column < row.length; column++) {
      if (row[column] != row[twins[column]]) {
        return false;
      }
    }
    return true;
  }

  @Override
  public IntList scope() {
    return IntList.of(variables);
  }

  @Override
  public void post(Engine engine, IntUnaryOperator ids) {
    engine.postPropagator(new Table(Constraint.map(variables, ids), tuples));
  }

  @Override
  public boolean holds(int[] values) {
    int[] row = Constraint.map(variables, variable -> values[variable]);
    return Arrays.binarySearch(rows, row, Arrays::compare) >= 0;
  }
}
