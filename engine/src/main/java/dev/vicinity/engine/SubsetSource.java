package dev.vicinity.engine;

/** The subsets that one plan chose. Each is a job. */
interface SubsetSource {
  /** The number of subsets. */
  int jobs();

  /** Appends the items to the worker's empty subset. Runs during a wave, so it only reads. */
  void gather(int job, Worker worker);

  /**
   * Learns how large a subset was, after a wave that did not fail. Shards may report different jobs
   * at once.
   */
  default void filtered(int job, int size, Shard shard) {}

  /** Whether a job is the part of the rule that runs across all blocks. */
  default boolean isAcross(int job) {
    return false;
  }

  /** Whether the subsets together are one pass over the whole scope. */
  default boolean isGlobal() {
    return false;
  }
}
