package dev.vicinity.engine;

/**
 * What an engine has done so far. The counters are live, and are not undone by a pop. All but
 * {@link #parallelWaves} are the same on any number of threads.
 */
public final class Statistics {
  long waves;
  long localFilterings;
  long globalFilterings;
  long fallbacks;
  long parallelWaves;
  long work;

  Statistics() {}

  /** Waves that had something to filter. */
  public long waves() {
    return waves;
  }

  /** Calls of a filter on a subset that a decomposition chose. */
  public long localFilterings() {
    return localFilterings;
  }

  /** Passes of a filter over a whole scope, fallbacks included. */
  public long globalFilterings() {
    return globalFilterings;
  }

  /** Global passes made because the subsets totalled more than α·n. */
  public long fallbacks() {
    return fallbacks;
  }

  /** Waves that were large enough to be shared with the pool. None on one thread. */
  public long parallelWaves() {
    return parallelWaves;
  }

  /**
   * Effort, whatever the timing: items handled, precedences read, propagators run, and long
   * searches for neighbours.
   */
  public long work() {
    return work;
  }
}
