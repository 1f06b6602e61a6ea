package dev.vicinity.formats.internal.read;

import dev.vicinity.formats.internal.table.Precedences;
import dev.vicinity.formats.internal.table.ResourceColumn;
import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.formats.internal.text.Words;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A project whose tasks and resources are numbered. It grows as numbers arrive, so that a false
 * count in a header costs no memory.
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

  /** Reads the rest of a line as the next task's duration and demands. */
  void readRequest(int resources, String demandsName) throws IOException {
    durations.add(words.nextOnLine("duration"));
    for (int resource = 0; resource < resources; resource++) {
      demands.add(words.nextOnLine("demand"));
    }
    words.endLine(demandsName);
  }

  /** Returns the table of tasks that are numbered from 1. */
  TaskTable table(int release) {
    return table(TaskTable.numberedIds("", tasks), release, TaskTable.noDeadlines(tasks));
  }

  TaskTable table(String[] ids, int release, int[] deadlines) {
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
        ids,
        durations.toIntArray(),
        releases,
        deadlines,
        precedences.build(tasks),
        List.copyOf(resources),
        List.of());
  }
}
