package dev.vicinity.solver.internal.model.globals;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.gcc.GlobalCardinality;
import dev.vicinity.solver.internal.model.Constraint;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** GCC. */
public final class Cardinalities implements Divisible {
  /** A value is taken from so many to so many times. */
  public record Range(int value, int least, int most) {}

  /** A value is taken as many times as a variable says. */
  public record Counter(int value, int variable) {}

  private final int[] variables;
  private final List<Range> ranges;
  private final List<Counter> counters;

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

  /** A counter depends on the variables that take its value. */
  @Override
  public void freeRelated(int position, int size, Excerpt excerpt) {
    if (position >= variables.length) {
      excerpt.freeHolders(counters.get(position - variables.length).value, size / 2);
    }
  }

  @Override
  public void freeDependent(Excerpt excerpt) {
    counters.stream()
        .filter(counter -> excerpt.codeOf(counter.value) >= 0)
        .forEach(counter -> excerpt.free(counter.variable));
  }

  /** Freed variables see only the limits of the palette's values. */
  @Override
  public void restrict(IntList positions, Excerpt excerpt) {
    long[] staying = excerpt.stayingLoads(this, variables, position -> 1);
    IntArrayList counted =
        IntArrayList.toList(
            positions
                .intStream()
                .filter(k -> k < variables.length)
                .map(k -> excerpt.local(variables[k])));
    List<Counter> totals = new ArrayList<>();
    for (Counter counter : counters) {
      excerpt.keepUnlessOffered(counter.variable, counter.value);
      int code = excerpt.codeOf(counter.value);
      if (code >= 0) {
        totals.add(new Counter(code, excerpt.local(counter.variable)));
        // A counter also counts those that stay, so they join the small problem as constants.
        for (; staying[code] > 0; staying[code]--) {
          counted.add(excerpt.constant(code));
        }
      }
    }
    List<Range> limits = new ArrayList<>();
    for (Range range : ranges) {
      int code = excerpt.codeOf(range.value);
      if (code >= 0) {
        int taken = (int) staying[code];
        limits.add(new Range(code, Math.max(0, range.least - taken), range.most - taken));
      }
    }
    excerpt.payForReading(counters.size() + ranges.size());
    excerpt.add(new Cardinalities(counted.toIntArray(), limits, totals));
  }
}
