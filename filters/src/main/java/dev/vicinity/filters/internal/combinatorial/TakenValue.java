package dev.vicinity.filters.internal.combinatorial;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;

/**
 * Once one of some variables is fixed, the others lose its value. An ALLDIFFERENT's rule deduces as
 * much, but this does so before the wave, which most failing nodes then never reach.
 */
public final class TakenValue implements Propagator {
  /** On more variables than this, to visit them all costs more than a neighbourhood does. */
  private static final int MOST_VARIABLES = 128;

  private final int[] variables;
  private final int position;

  private TakenValue(int[] variables, int position) {
    this.variables = variables;
    this.position = position;
  }

  /** Posts one for each variable, if they are few. The array is not copied. */
  public static void post(Engine engine, int[] variables) {
    for (int i = 0; i < variables.length && variables.length <= MOST_VARIABLES; i++) {
      engine.postPropagator(new TakenValue(variables, i));
    }
  }

  @Override
  public void watch(Domains domains, Watches watches) {
    watches.add(variables[position], Change.FIXED);
  }

  @Override
  public boolean propagate(Store store) {
    Domains domains = store.domains();
    if (!domains.isFixed(variables[position])) {
      return true;
    }
    store.charge(variables.length);
    int value = domains.min(variables[position]);
    for (int i = 0; i < variables.length; i++) {
      int other = variables[i];
      if (value >= domains.min(other)
          && value <= domains.max(other)
          && i != position
          && !store.removeRange(other, value, value)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean explain(Reason reason) {
    reason.bounds(variables[position]);
    return true;
  }
}
