package dev.vicinity.formats.internal.table;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A renewable resource and the tasks' demands for it. Nobody writes to its arrays. */
public final class ResourceColumn {
  /** The capacity of a resource whose table gives none. */
  public static final int NO_CAPACITY = -1;

  private final String name;
  private final int capacity;
  private final int tasks;

  /** The row of each amount, in ascending order, or null if there is an amount for every row. */
  private final int @Nullable [] rows;

  private final int[] amounts;

  /** Takes a demand for every task, which is 0 where the task does not use the resource. */
  public ResourceColumn(String name, int capacity, int[] demands) {
    this(name, capacity, demands.length, null, demands);
  }

  private ResourceColumn(
      String name, int capacity, int tasks, int @Nullable [] rows, int[] amounts) {
    this.name = name;
    this.capacity = capacity;
    this.tasks = tasks;
    this.rows = rows;
    this.amounts = amounts;
  }

  /**
   * Takes the demands of some ascending rows, and stores them in the form that takes less memory.
   */
  public static ResourceColumn of(String name, int capacity, int tasks, int[] rows, int[] amounts) {
    ResourceColumn sparse = new ResourceColumn(name, capacity, tasks, rows, amounts);
    return 2 * rows.length < tasks ? sparse : new ResourceColumn(name, capacity, sparse.demands());
  }

  /** Takes one task's demand. */
  public interface Use {
    /** The demand is above 0. */
    void accept(int row, int demand);
  }

  /** Returns the column's heading. */
  public String name() {
    return name;
  }

  /** Returns the most that may be in use at once, or {@link #NO_CAPACITY}. */
  public int capacity() {
    return capacity;
  }

  /** Returns whether the resource is limited. */
  public boolean hasCapacity() {
    return capacity != NO_CAPACITY;
  }

  /** Returns the same demands under another capacity. */
  public ResourceColumn withCapacity(int changed) {
    return new ResourceColumn(name, changed, tasks, rows, amounts);
  }

  /** Visits the tasks that use the resource, in the order of their rows. */
  public void forEachUse(Use action) {
    for (int i = 0; i < amounts.length; i++) {
      if (amounts[i] > 0) {
        action.accept(rows == null ? i : rows[i], amounts[i]);
      }
    }
  }

  /** Returns one task's demand. */
  public int demand(int row) {
    int index = rows == null ? row : Arrays.binarySearch(rows, row);
    return index < 0 ? 0 : amounts[index];
  }

  /** Returns a demand for every task. A sparse column builds the array at each call. */
  public int[] demands() {
    if (rows == null) {
      return amounts;
    }
    int[] all = new int[tasks];
    forEachUse((row, demand) -> all[row] = demand);
    return all;
  }
}
