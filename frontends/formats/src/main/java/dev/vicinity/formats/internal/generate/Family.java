package dev.vicinity.formats.internal.generate;

import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.solver.Model;

/** The families of generated task tables. Durations are uniform in 1..50 and demands in 1..5. */
public enum Family {
  /** Releases in 1..n and up to 200 of slack: a sparse graph. No capacity is given. */
  NARROW,
  /** Releases in 1..n and latest starts in release..n: a dense graph. No capacity is given. */
  WIDE,
  /** A packed schedule at capacity 30 with a fifth of its tasks loosened: much to prune. */
  TIGHT,
  /** Orders of linked steps on eight resources, with no windows: a dense graph. */
  INDUSTRIAL;

  /**
   * Returns the family's table for a seed, the same on every JDK, in O(n log n).
   *
   * @throws IllegalArgumentException unless {@code tasks} is in 1..{@link Model#MAX_TASKS}
   */
  public TaskTable generate(int tasks, long seed) {
    if (tasks < 1 || tasks > Model.MAX_TASKS) {
      throw new IllegalArgumentException(
          "the number of tasks must be from 1 to " + Model.MAX_TASKS + ", not " + tasks);
    }
    Dice dice = new Dice(seed);
    return switch (this) {
      case NARROW -> WindowTables.narrow(tasks, dice);
      case WIDE -> WindowTables.wide(tasks, dice);
      case TIGHT -> WindowTables.tight(tasks, dice);
      case INDUSTRIAL -> FactoryTables.industrial(tasks, dice);
    };
  }
}
