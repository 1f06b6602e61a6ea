package dev.vicinity.filters.internal.function;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Store;
import dev.vicinity.filters.internal.linear.Linear;
import dev.vicinity.filters.internal.linear.Offset;

/**
 * {@code result = variables[index − first]}. The index is domain consistent, the result keeps the
 * hull of its candidates, and once the index is fixed the two variables have one domain.
 */
public final class Selection implements Propagator {
  private final int index;
  private final long first;
  private final int[] variables;
  private final int result;

  private Selection(int index, int first, int[] variables, int result) {
    this.index = index;
    this.first = first;
    this.variables = variables;
    this.result = result;
  }

  /** Posts it. The variables are not copied. */
  public static void post(Engine engine, int index, int first, int[] variables, int result) {
    engine.postPropagator(new Selection(index, first, variables, result));
    if ((long) engine.domains().max(result) - engine.domains().min(result) > Linear.NARROW) {
      engine.postPropagator(new ChosenLink(index, first, variables, result));
    }
  }

  @Override
  public void watch(Domains domains, Watches watches) {
    watches.add(index, Change.ANY);
    watches.add(result, Change.ANY);
    for (int position = 0; position < variables.length; position++) {
      if (domains.contains(index, first + position)) {
        watches.add(variables[position], Change.ANY);
      }
    }
  }

  @Override
  public boolean propagate(Store store) {
    Domains domains = store.domains();
    if (!store.keep(index, first, first + variables.length - 1)) {
      return false;
    }
    if (domains.isFixed(index)) {
      int chosen = variables[(int) (domains.min(index) - first)];
      return Offset.equate(store, result, 1, chosen, 0)
          && (domains.isFixed(result) ? store.entail() : store.settle());
    }
    int least = Integer.MAX_VALUE;
    int most = Integer.MIN_VALUE;
    int read = 0;
    for (long at = domains.min(index); at != Long.MAX_VALUE; at = domains.next(index, at)) {
      int candidate = variables[(int) (at - first)];
      if (domains.intersect(candidate, result)) {
        least = Math.min(least, domains.min(candidate));
        most = Math.max(most, domains.max(candidate));
      } else if (!store.removeRange(index, at, at)) {
        return false;
      }
      read++;
    }
    store.charge(read);
    return store.keep(result, least, most);
  }
}
