package dev.vicinity.engine;

/**
 * Says which changes are worth filtering for: Algorithm 3 of "Self-decomposable Global
 * Constraints". It trades pruning for speed and never admits a wrong solution, because an item
 * whose variables are all fixed is filtered whatever the condition says.
 */
@FunctionalInterface
public interface Condition {
  /** Skips nothing. */
  Condition ALWAYS = (domains, item) -> true;

  /**
   * Whether to filter around an item that has changed. Called on the engine's thread, unless it is
   * the one that a {@linkplain Rule#concurrent concurrent} rule wakes on.
   */
  boolean test(Domains domains, int item);
}
