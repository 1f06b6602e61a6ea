package dev.vicinity.engine;

/**
 * A filtering algorithm. The same code runs on a whole scope and on any subset of it, under every
 * decomposition and on any thread.
 *
 * <p>Each worker gets an instance of its own, so fields may hold scratch space. What a call does
 * must depend on its arguments and on its {@link Tracker} alone, never on earlier calls: which
 * worker gets which subset is a matter of timing.
 */
@FunctionalInterface
public interface Filter extends Explainer {
  /**
   * Removes values that belong to no solution. It need not reach a fixpoint, but once every
   * variable of the subset is fixed it must reject what the constraint forbids among those items.
   *
   * @return false if there is no solution
   */
  boolean filter(Subset subset, Domains domains, Delta delta);
}
