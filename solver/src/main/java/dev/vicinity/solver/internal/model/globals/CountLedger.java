package dev.vicinity.solver.internal.model.globals;

import dev.vicinity.solver.internal.model.Constraint;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Who takes each value of a GCC. Freed variables see only the limits of the palette's values. */
final class CountLedger implements Ledger {
  private final Cardinalities counts;
  private final int[] values;
  private final Buckets takers;
  private final Buckets ranges;
  private final Buckets counters;

  CountLedger(Cardinalities counts, int[] values) {
    this.counts = counts;
    this.values = values;
    takers = new Buckets(counts.variables.length);
    ranges = new Buckets(counts.ranges.size());
    counters = new Buckets(counts.counters.size());
    IntStream.range(0, counts.variables.length).forEach(position -> count(position, 1));
    IntStream.range(0, counts.ranges.size())
        .forEach(k -> ranges.put(k, counts.ranges.get(k).value()));
    IntStream.range(0, counts.counters.size())
        .forEach(k -> counters.put(k, counts.counters.get(k).value()));
  }

  @Override
  public void count(int position, int sign) {
    if (isCounted(position)) {
      takers.put(position, values[counts.variables[position]]);
    }
  }

  /** A counter depends on the variables that take its value. */
  @Override
  public void gather(int position, Around around, int size, Excerpt excerpt) {
    IntList taking =
        takers.get(
            isCounted(position) ? values[counts.variables[position]] : counter(position).value());
    for (int k = 0; k < Math.min(taking.size(), 1 + size / 2); k++) {
      excerpt.free(counts.variables[taking.getInt(excerpt.random.nextInt(taking.size()))]);
    }
  }

  @Override
  public void accompany(Excerpt excerpt) {
    for (int value : excerpt.palette().toIntArray()) {
      counters.get(value).forEach(k -> excerpt.free(counts.counters.get(k).variable()));
    }
  }

  @Override
  public void restrict(IntList positions, Excerpt excerpt) {
    int[] freed =
        positions.intStream().filter(this::isCounted).map(p -> counts.variables[p]).toArray();
    if (freed.length > 0 && !excerpt.isLabel(freed[0])) {
      excerpt.addWhole(counts);
      return;
    }
    for (int position : positions.toIntArray()) {
      if (!isCounted(position)
          && (freed.length == 0 || !excerpt.palette().contains(counter(position).value()))) {
        excerpt.keep(counter(position).variable());
      }
    }
    if (freed.length > 0) {
      recount(freed, excerpt);
    }
  }

  private void recount(int[] freed, Excerpt excerpt) {
    int[] staying = excerpt.palette().intStream().map(value -> takers.get(value).size()).toArray();
    Arrays.stream(freed).forEach(variable -> staying[excerpt.code(variable, values[variable])]--);
    IntArrayList counted = new IntArrayList(Constraint.map(freed, excerpt::local));
    List<Cardinalities.Range> limits = new ArrayList<>();
    List<Cardinalities.Counter> totals = new ArrayList<>();
    for (int code = 0; code < staying.length; code++) {
      int value = excerpt.palette().getInt(code);
      for (int k : counters.get(value).toIntArray()) {
        totals.add(
            new Cardinalities.Counter(code, excerpt.local(counts.counters.get(k).variable())));
      }
      // A counter counts those that stay too, so they have to be there.
      int shown = counters.get(value).isEmpty() ? 0 : staying[code];
      for (int k = 0; k < shown; k++) {
        counted.add(excerpt.constant(code));
      }
      int hidden = staying[code] - shown;
      for (int k : ranges.get(value).toIntArray()) {
        Cardinalities.Range range = counts.ranges.get(k);
        limits.add(
            new Cardinalities.Range(
                code, Math.max(0, range.least() - hidden), range.most() - hidden));
      }
    }
    excerpt.pay(counted.size());
    excerpt.add(new Cardinalities(counted.toIntArray(), limits, totals));
  }

  private boolean isCounted(int position) {
    return position < counts.variables.length;
  }

  private Cardinalities.Counter counter(int position) {
    return counts.counters.get(position - counts.variables.length);
  }
}
