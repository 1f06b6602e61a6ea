package dev.vicinity.formats.internal.table;

import dev.vicinity.formats.internal.text.Headings;
import dev.vicinity.formats.internal.text.TextColumn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Tasks as parallel columns, a row a task. The arrays are shared rather than copied, since a table
 * may have ten million rows: nobody writes to them once the table exists.
 *
 * @param ids the tasks' distinct names
 * @param durations how long each task runs
 * @param releases earliest starts
 * @param deadlines latest ends, or {@link #NO_DEADLINE}
 * @param precedences which tasks wait for which
 * @param resources what the tasks use while they run
 * @param unused columns that mean nothing to the solver, kept for the answer
 */
@SuppressWarnings("ArrayRecordComponent")
public record TaskTable(
    String[] ids,
    int[] durations,
    int[] releases,
    int[] deadlines,
    Precedences precedences,
    List<ResourceColumn> resources,
    List<TextColumn> unused) {

  /** The deadline of a task that has none. */
  public static final int NO_DEADLINE = Integer.MAX_VALUE;

  /** Returns a deadline column for tasks that have none. */
  public static int[] noDeadlines(int tasks) {
    int[] deadlines = new int[tasks];
    Arrays.fill(deadlines, NO_DEADLINE);
    return deadlines;
  }

  /** Returns the ids {@code prefix + 1} to {@code prefix + tasks}. */
  public static String[] numberedIds(String prefix, int tasks) {
    String[] ids = new String[tasks];
    for (int task = 0; task < tasks; task++) {
      ids[task] = prefix.concat(Integer.toString(task + 1));
    }
    return ids;
  }

  /** Returns the number of tasks. */
  public int size() {
    return ids.length;
  }

  /** Returns the resource with a name, in any letter case and spacing. */
  public Optional<ResourceColumn> resource(String name) {
    return resources.stream().filter(each -> Headings.match(each.name(), name)).findFirst();
  }

  /**
   * Returns the same tasks with one resource's capacity set.
   *
   * @throws java.util.NoSuchElementException if no resource has that name
   */
  public TaskTable withCapacity(String name, int capacity) {
    ResourceColumn old = resource(name).orElseThrow();
    List<ResourceColumn> changed = new ArrayList<>(resources);
    changed.set(resources.indexOf(old), old.withCapacity(capacity));
    return new TaskTable(
        ids, durations, releases, deadlines, precedences, List.copyOf(changed), unused);
  }
}
