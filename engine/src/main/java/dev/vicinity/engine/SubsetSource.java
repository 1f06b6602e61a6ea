package dev.vicinity.engine;

/** Turns the key of a job into its subset. */
interface SubsetSource {
  /** Appends the items to the worker's empty subset. Runs during a wave, so it only reads. */
  void gather(long key, Worker worker);

  /** Learns, on the engine's thread after a wave that did not fail, how large a subset was. */
  default void filtered(long key, int size) {}
}
