package dev.vicinity.filters.binpacking;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Subset;
import dev.vicinity.filters.internal.IntRows;
import dev.vicinity.filters.internal.SortBuffer;
import java.util.function.Function;

/**
 * Does on each subset of a live engine what a static one does once, at posting. It gives all the
 * weight of a repeated variable to one of its items, and takes away the bins that could not hold
 * that alone. Then it runs a filter that reads the joined weights. O(k log k) on k items.
 */
final class Weighing implements Filter {
  private final IntRows weights;
  private final Sizes sizes;
  private final Filter filter;
  private final SortBuffer byVariable = new SortBuffer();

  /** By item. Only the items of the subset in hand are up to date. */
  private final IntRows joined = new IntRows(1, new int[0]);

  Weighing(IntRows weights, Sizes sizes, Function<IntRows, Filter> filters) {
    this.weights = weights;
    this.sizes = sizes;
    filter = filters.apply(joined);
  }

  @Override
  public boolean filter(Subset subset, Domains domains, Delta delta) {
    byVariable.clear();
    for (int i = 0; i < subset.size(); i++) {
      byVariable.add(subset.variable(i), subset.item(i));
    }
    byVariable.sort();
    Sizes.Remover remover = delta::removeRange;
    for (int from = 0, to = 0; from < byVariable.size(); from = to) {
      long total = 0;
      for (; to < byVariable.size() && byVariable.key(to) == byVariable.key(from); to++) {
        total += weights.get(byVariable.index(to));
        joined.put(byVariable.index(to), 0);
      }
      if (total > Integer.MAX_VALUE
          || !sizes.admit((int) byVariable.key(from), total, domains, remover)) {
        return false;
      }
      joined.put(byVariable.index(from), (int) total);
    }
    return filter.filter(subset, domains, delta);
  }
}
