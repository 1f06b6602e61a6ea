package dev.vicinity.engine;

/**
 * Where a stateless rule lets a global pass be cut into jobs, when its subsets total more than α·n.
 * Each job holds a block of items with all their neighbours. A rule names the finest cut that
 * leaves the jobs together as strong as one pass. Any cut keeps the solutions as they are.
 */
public enum Split {
  /** Between components: Theorem 1 of "Self-decomposable Global Constraints". The default. */
  COMPONENTS,

  /**
   * Also at a value that stays free when every item takes the first free value from its least on.
   * No Hall interval holds such a value, so this suits a rule that reasons on those.
   */
  FREE_VALUES,

  /** Anywhere, for a rule whose removals from an item follow from its neighbours alone. */
  ANYWHERE
}
