package dev.vicinity.filters.internal.function;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;
import dev.vicinity.filters.internal.linear.Linear;
import dev.vicinity.filters.internal.linear.Offset;

/**
 * {@code result = variables[index − first]}. The index is domain consistent, the result keeps the
 * hull of its candidates, and once the index is fixed the two variables have one domain.
 */
public final class Selection implements Propagator {
  // The notes: which deduction was made. Keeping the index within the array has none.
  private static final int CHOSEN = 1;
  private static final int APART = 2;
  private static final int HULL = 3;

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
      store.note(CHOSEN);
      return Offset.equate(store, result, 1, chosen, 0)
          && (domains.isFixed(result) ? store.entail() : store.settle());
    }
    int least = Integer.MAX_VALUE;
    int most = Integer.MIN_VALUE;
    int read = 0;
    store.note(APART);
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
    store.note(HULL);
    return store.keep(result, least, most);
  }

  @Override
  public boolean explain(Reason reason) {
    switch (reason.note()) {
      case CHOSEN -> {
        reason.bounds(index);
        Offset.explainEquate(reason, result, 1, variables[(int) (reason.min(index) - first)], 0);
      }
      case APART ->
          Offset.explainApart(reason, result, 1, variables[(int) (reason.from() - first)], 0);
      case HULL -> explainHull(reason);
      default -> {}
    }
    return true;
  }

  /** Each candidate lay beyond the values that the result lost, or the index had lost it. */
  private void explainHull(Reason reason) {
    boolean rising = reason.raisesMin();
    long edge = rising ? reason.to() + 1 : reason.from() - 1;
    for (long at = reason.min(index), max = reason.max(index); at <= max; at++) {
      if (reason.contains(index, at)) {
        int candidate = variables[(int) (at - first)];
        if (rising) {
          reason.atLeast(candidate, edge);
        } else {
          reason.atMost(candidate, edge);
        }
      }
    }
    Positions.exclude(
        reason,
        index,
        first,
        variables.length,
        at ->
            (rising ? reason.firstMin(variables[at]) < edge : reason.firstMax(variables[at]) > edge)
                && !reason.contains(index, first + at));
  }
}
