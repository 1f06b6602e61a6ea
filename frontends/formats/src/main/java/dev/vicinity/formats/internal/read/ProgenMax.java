package dev.vicinity.formats.internal.read;

import dev.vicinity.formats.internal.instance.TaskInstance;
import dev.vicinity.formats.internal.table.Lags;
import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.text.TextFile;
import dev.vicinity.formats.internal.text.WholeNumbers;
import dev.vicinity.formats.internal.text.Words;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * Reads {@code sch}: counts, a row of successors and lags a task, a row of duration and demands a
 * task, then the capacities. Tasks go from 0, and the count leaves out the first and the last.
 */
final class ProgenMax {
  private static final String SINGLE_MODE = "only single-mode projects can be solved";

  private final Words words;
  private final IntList from = new IntArrayList();
  private final IntList to = new IntArrayList();
  private final IntList lags = new IntArrayList();
  private int tasks;

  ProgenMax(TextFile file) {
    words = new Words(file);
  }

  static boolean recognises(TextFile file) {
    List<int[]> lines = Head.numbers(file, 2);
    return lines.size() == 2
        && lines.get(0).length == 4
        && Head.isSizes(lines.get(0), 4)
        && lines.get(1).length >= 3
        && lines.get(1)[0] == 0;
  }

  TaskInstance read() throws IOException {
    tasks = words.count(words.count(words.next("number of tasks"), "tasks") + 2, "tasks");
    int resources = words.nextOnLine("number of resources");
    for (int kind = 0; kind < 2 && words.hasNextOnLine(); kind++) {
      if (words.next("number of non-renewable resources") > 0) {
        throw words.error("non-renewable resources mark a multi-mode file; " + SINGLE_MODE);
      }
    }
    words.endLine("the numbers of tasks and resources");
    for (int task = 0; task < tasks; task++) {
      readLags(task);
    }
    ProjectRows project = new ProjectRows(words, tasks);
    for (int task = 0; task < tasks; task++) {
      beginRow(task, "duration");
      project.readRequest(resources, "the task's demands");
    }
    for (int resource = 0; resource < resources; resource++) {
      project.capacities.add(resource == 0 ? words.next("capacity") : words.nextOnLine("capacity"));
    }
    words.endFile("the " + resources + " capacities");
    return instance(project);
  }

  /** Task 0 is the project's start, at time 0, so that a negative lag to it is a deadline. */
  private TaskInstance instance(ProjectRows project) {
    String[] ids = new String[tasks];
    Arrays.setAll(ids, Integer::toString);
    int[] deadlines = TaskTable.noDeadlines(tasks);
    deadlines[0] = project.durations.getInt(0);
    return new TaskInstance(
        project.table(ids, 0, deadlines),
        new Lags(from.toIntArray(), to.toIntArray(), lags.toIntArray()));
  }

  private void readLags(int task) throws IOException {
    beginRow(task, "successors");
    for (int left = words.nextOnLine("number of successors"); left > 0; left--) {
      if (words.nextStartsWith('[')) {
        throw words.error("task " + task + " has fewer successors than it states");
      }
      int successor = words.nextOnLine("last successor");
      if (successor >= tasks) {
        throw words.error(
            "task "
                + task
                + " has successor "
                + successor
                + ", but tasks go from 0 to "
                + (tasks - 1));
      }
      from.add(task);
      to.add(successor);
    }
    while (lags.size() < to.size()) {
      lags.add(lag(words.nextWordOnLine("last lag")));
    }
    words.endLine("a lag for each successor");
  }

  private int lag(String word) {
    if (!word.startsWith("[") || !word.endsWith("]")) {
      throw words.error(
          "expected a lag in brackets, such as [-3], but found " + InputException.quote(word));
    }
    String number = word.substring(1, word.length() - 1);
    int lag = WholeNumbers.parse(number);
    if (lag == WholeNumbers.INVALID) {
      throw words.error("lag " + WholeNumbers.fault(number));
    }
    return lag;
  }

  private void beginRow(int task, String content) throws IOException {
    int number = words.next("task number");
    if (number != task) {
      throw words.error(
          "expected the " + content + " of task " + task + ", but found task " + number);
    }
    if (words.nextOnLine("mode") != 1) {
      throw words.error("task " + task + " marks a multi-mode file; " + SINGLE_MODE);
    }
  }
}
