package dev.vicinity.solver.internal.model.globals;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.internal.combinatorial.Circuit;
import dev.vicinity.solver.internal.model.Constraint;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntUnaryOperator;

/** CIRCUIT. */
public final class Tour implements Constraint {
  private final int[] successors;
  private final int first;

  /** Takes over the array. The nodes are numbered from {@code first}. */
  public Tour(int[] successors, int first) {
    this.successors = successors;
    this.first = first;
  }

  @Override
  public IntList scope() {
    return IntList.of(successors);
  }

  @Override
  public void post(Engine engine, IntUnaryOperator ids) {
    Circuit.post(engine, Constraint.map(successors, ids), first);
  }

  @Override
  public boolean holds(int[] values) {
    long node = 0;
    for (int step = 1; step <= successors.length; step++) {
      node = (long) values[successors[(int) node]] - first;
      if (node < 0 || node >= successors.length || (node == 0) != (step == successors.length)) {
        return false;
      }
    }
    return true;
  }
}
