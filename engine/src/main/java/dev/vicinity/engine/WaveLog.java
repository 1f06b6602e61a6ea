package dev.vicinity.engine;

/** Hears how long each batch of jobs took, from which the gain of more cores can be projected. */
@FunctionalInterface
public interface WaveLog {
  /**
   * Called on the engine's thread after a batch.
   *
   * @param nanos the time of all its jobs together
   * @param longestNanos the time of its longest job
   * @param shared whether it is large enough to be shared with a pool, even if there is none
   */
  void wave(int jobs, long nanos, long longestNanos, boolean shared);
}
