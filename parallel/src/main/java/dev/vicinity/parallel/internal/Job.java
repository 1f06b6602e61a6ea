package dev.vicinity.parallel.internal;

/** A batch of numbered jobs. */
@FunctionalInterface
public interface Job {
  /**
   * Runs one job.
   *
   * @param worker a number below the thread count that no other running job has
   * @return false if later jobs need not run
   */
  boolean run(int number, int worker);
}
