package dev.vicinity.engine;

/**
 * The state that makes a filter incremental, such as a resource profile. It is updated on the
 * engine's thread between waves, restored through the {@link Trail}, and read-only during a wave.
 *
 * <p>The state must sum up the whole scope, so that filtering items one by one is as strong as
 * filtering them together. The engine can then filter only the items that an update affects, and
 * split a global pass over the pool.
 */
public interface Tracker {
  /**
   * Takes in an item's domains: first for every item, then for each that changes.
   *
   * @param impact where to say what needs filtering as a result
   * @return false if there is no solution
   */
  boolean update(int item, Domains domains, Delta delta, Impact impact);

  /** The number of stretches of the first axis that each item watches: at least one. */
  int watches();

  /**
   * The start of a watched stretch. An item that has not changed itself needs filtering only when
   * an {@link Impact#spread} overlaps one of its stretches. They lie within the item's extent, and
   * depend on the item's variables alone. Any worker may ask.
   */
  long watchLow(Domains domains, int item, int watch);

  /** The last coordinate of a watched stretch, or less than its start to watch nothing. */
  long watchHigh(Domains domains, int item, int watch);
}
