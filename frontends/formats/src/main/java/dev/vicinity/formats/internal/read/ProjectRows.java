package dev.vicinity.formats.internal.read;

import dev.vicinity.formats.internal.table.Precedences;
import dev.vicinity.formats.internal.table.ResourceColumn;
import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.formats.internal.text.Words;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A project whose tasks and resources are numbered from 1. It grows as numbers arrive, so that a
 * false count in a header costs no memory.
 */
final class ProjectRows {
  final IntList durations = new IntArrayList();
  final IntList capacities = new IntArrayList();

  /** Task by task, and resource by resource within a task. */
  final IntList demands = new IntArrayList();

  private final Words words;
  private final int tasks;
  private final Precedences.Builder precedences = new Precedences.Builder();

  ProjectRows(Words words, int tasks) {
    this.words = words;
    this.tasks = tasks;
  }

  void addSuccessor(int task, int successor) {
    if (successor < 1 || successor > tasks) {
      throw words.error(
          "task " + task + " has successor " + successor + ", but tasks go from 1 to " + tasks);
    }
    precedences.add(task - 1, successor - 1);
  }

  TaskTable table(int release) {
    List<ResourceColumn> resources = new ArrayList<>();
    for (int resource = 0; resource < capacities.size(); resource++) {
      int[] column = new int[tasks];
      for (int task = 0; task < tasks; task++) {
        column[task] = demands.getInt(task * capacities.size() + resource);
      }
      resources.add(new ResourceColumn("R" + (resource + 1), capacities.getInt(resource), column));
    }
    int[] releases = new int[tasks];
    Arrays.fill(releases, release);
    return new TaskTable(
        TaskTable.numberedIds("", tasks),
        durations.toIntArray(),
        releases,
        TaskTable.noDeadlines(tasks),
        precedences.build(tasks),
        List.copyOf(resources),
        List.of());
  }
}
