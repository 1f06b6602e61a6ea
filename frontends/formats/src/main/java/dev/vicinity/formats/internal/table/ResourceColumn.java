package dev.vicinity.formats.internal.table;

/**
 * A renewable resource and each task's demand for it.
 *
 * @param name the column's heading
 * @param capacity the most that may be in use at once, or {@link #NO_CAPACITY}
 * @param demands a demand a task, 0 where the task does not use the resource
 */
@SuppressWarnings("ArrayRecordComponent")
public record ResourceColumn(String name, int capacity, int[] demands) {
  /** The capacity of a resource whose table gives none. */
  public static final int NO_CAPACITY = -1;

  /** Returns whether the resource is limited. */
  public boolean hasCapacity() {
    return capacity != NO_CAPACITY;
  }
}
