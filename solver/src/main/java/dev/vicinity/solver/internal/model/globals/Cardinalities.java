package dev.vicinity.solver.internal.model.globals;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.gcc.GlobalCardinality;
import dev.vicinity.solver.internal.model.Constraint;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** GCC. */
public final class Cardinalities implements Divisible {
  /** A value is taken from so many to so many times. */
  public record Range(int value, int least, int most) {}

  /** A value is taken as many times as a variable says. */
  public record Counter(int value, int variable) {}

  final int[] variables;
  final List<Range> ranges;
  final List<Counter> counters;

  /** Copies the lists. */
  public Cardinalities(int[] variables, List<Range> ranges, List<Counter> counters) {
    this.variables = variables;
    this.ranges = List.copyOf(ranges);
    this.counters = List.copyOf(counters);
  }

  @Override
  public IntList scope() {
    IntList scope = new IntArrayList(variables);
    counters.forEach(counter -> scope.add(counter.variable));
    return scope;
  }

  @Override
  public void post(Engine engine, IntUnaryOperator ids) {
    GlobalCardinality constraint = new GlobalCardinality(Constraint.map(variables, ids));
    for (Range range : ranges) {
      constraint = constraint.between(range.value, range.least, range.most);
    }
    for (Counter counter : counters) {
      constraint = constraint.counting(counter.value, ids.applyAsInt(counter.variable));
    }
    engine.post(constraint);
  }

  @Override
  public boolean holds(int[] values) {
    Int2IntOpenHashMap taken = new Int2IntOpenHashMap();
    for (int variable : variables) {
      taken.addTo(values[variable], 1);
    }
    return ranges.stream()
            .allMatch(
                each -> each.least <= taken.get(each.value) && taken.get(each.value) <= each.most)
        && counters.stream().allMatch(each -> taken.get(each.value) == values[each.variable]);
  }

  @Override
  public IntList labels() {
    return IntList.of(variables);
  }

  @Override
  public Ledger ledger(int[] values) {
    return new CountLedger(this, values);
  }
}
