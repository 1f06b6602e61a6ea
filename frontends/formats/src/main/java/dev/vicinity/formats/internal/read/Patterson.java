package dev.vicinity.formats.internal.read;

import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.formats.internal.text.TextFile;
import dev.vicinity.formats.internal.text.Words;
import java.io.IOException;
import java.util.List;

/** Reads {@code rcp}: counts, capacities, then a record a task, which may wrap across lines. */
final class Patterson {
  private Patterson() {}

  /** Other formats open with two counts too, so the second must number the next line's words. */
  static boolean recognises(TextFile file) {
    List<int[]> lines = Head.numbers(file, 2);
    return lines.size() == 2
        && lines.get(0).length == 2
        && lines.get(0)[0] >= 0
        && lines.get(0)[1] == lines.get(1).length;
  }

  static TaskTable read(TextFile file) throws IOException {
    Words words = new Words(file);
    int tasks = words.count(words.next("number of tasks"), "tasks");
    int resources = words.next("number of resources");
    ProjectRows project = new ProjectRows(words, tasks);
    for (int resource = 0; resource < resources; resource++) {
      project.capacities.add(words.next("capacity"));
    }
    words.endLine("the " + resources + " capacities");
    for (int task = 1; task <= tasks; task++) {
      project.durations.add(words.next("duration"));
      for (int resource = 0; resource < resources; resource++) {
        project.demands.add(words.next("demand"));
      }
      for (int left = words.next("number of successors"); left > 0; left--) {
        project.addSuccessor(task, words.next("successor"));
      }
      // Otherwise a number too many or too few would shift every later record.
      words.endLine("a task's successors");
    }
    words.endFile("the last of " + tasks + " tasks");
    return project.table(0);
  }
}
