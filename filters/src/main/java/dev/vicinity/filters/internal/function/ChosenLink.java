package dev.vicinity.filters.internal.function;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Store;

/**
 * Repeats a {@link Selection} as two precedences once its index is fixed. It prunes nothing new,
 * but the network sees a positive cycle that propagators would crawl round.
 */
final class ChosenLink implements Propagator {
  private final int index;
  private final long first;
  private final int[] variables;
  private final int result;

  ChosenLink(int index, int first, int[] variables, int result) {
    this.index = index;
    this.first = first;
    this.variables = variables;
    this.result = result;
  }

  @Override
  public void watch(Domains domains, Watches watches) {
    watches.add(index, Change.FIXED);
  }

  @Override
  public boolean propagate(Store store) {
    long position = store.domains().min(index) - first;
    if (!store.domains().isFixed(index) || position < 0 || position >= variables.length) {
      return true;
    }
    store.postPrecedence(result, 0, variables[(int) position]);
    store.postPrecedence(variables[(int) position], 0, result);
    return store.entail();
  }
}
