package dev.vicinity.solver.internal.schedule;

/** Lets constraints that a plan does not hold delay its tasks while they are being placed. */
@FunctionalInterface
public interface Gate {
  Gate OPEN = (task, time, settled) -> time;

  /**
   * Returns the time if the task may start then, and otherwise a later one to try.
   *
   * @param settled whether the task stays there if it may
   */
  long admit(int task, long time, boolean settled);
}
