package dev.vicinity.solver.internal.model.globals;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.somedifferent.SomeDifferent;
import dev.vicinity.solver.internal.model.Constraint;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** SOMEDIFFERENT: the variables at the same position of two arrays differ. */
public final class Disequalities implements Divisible {
  public final int[] from;
  public final int[] to;

  /** Takes over the arrays. */
  public Disequalities(int[] from, int[] to) {
    this.from = from;
    this.to = to;
  }

  @Override
  public IntList scope() {
    BitSet linked = new BitSet();
    for (int link = 0; link < from.length; link++) {
      linked.set(from[link]);
      linked.set(to[link]);
    }
    return IntList.of(linked.stream().toArray());
  }

  @Override
  public void post(Engine engine, IntUnaryOperator ids) {
    int[] variables = scope().toIntArray();
    IntUnaryOperator position = variable -> Arrays.binarySearch(variables, variable);
    engine.post(
        new SomeDifferent(
            Constraint.map(variables, ids),
            Constraint.map(from, position),
            Constraint.map(to, position)));
  }

  @Override
  public boolean holds(int[] values) {
    return IntStream.range(0, from.length).allMatch(link -> values[from[link]] != values[to[link]]);
  }

  @Override
  public IntList labels() {
    return scope();
  }

  @Override
  public Ledger ledger(int[] values) {
    return new LinkLedger(this, values);
  }
}
