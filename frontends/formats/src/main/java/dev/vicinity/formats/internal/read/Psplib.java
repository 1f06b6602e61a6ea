package dev.vicinity.formats.internal.read;

import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.text.TextFile;
import dev.vicinity.formats.internal.text.Words;
import java.io.IOException;
import java.util.Locale;

/**
 * Reads {@code sm}: a header and three tables between rows of stars. The horizon, the due date and
 * the cost of tardiness do not constrain a schedule, and are passed over.
 */
final class Psplib {
  private static final int UNSTATED = -1;
  private static final String SINGLE_MODE = "only single-mode projects (.sm) can be solved";

  private final Words words;
  private int tasks = UNSTATED;
  private int resources = UNSTATED;
  private int release;

  Psplib(TextFile file) {
    words = new Words(file);
  }

  static boolean recognises(TextFile file) {
    return file.head().toLowerCase(Locale.ROOT).contains("supersource/sink");
  }

  TaskTable read() throws IOException {
    readHeader();
    ProjectRows project = new ProjectRows(words, tasks);
    readSuccessors(project);
    readRequests(project);
    readCapacities(project);
    return project.table(release);
  }

  private void readHeader() throws IOException {
    while (true) {
      String line = words.nextLine("section PRECEDENCE RELATIONS");
      String key = key(line);
      if (key.startsWith("precedencerelations")) {
        break;
      } else if (key.startsWith("jobs")) {
        tasks = words.count(value(line, "number of jobs"), "tasks");
      } else if (key.startsWith("-renewable")) {
        resources = value(line, "number of resources");
      } else if (key.startsWith("-nonrenewable") || key.startsWith("-doubly")) {
        if (value(line, "number of resources") > 0) {
          throw words.error("non-renewable resources mark a multi-mode file; " + SINGLE_MODE);
        }
      } else if (key.startsWith("projects") && value(line, "number of projects") != 1) {
        throw words.error("the file must hold exactly one project");
      } else if (key.startsWith("pronr")) {
        words.next("project number");
        words.nextOnLine("number of jobs");
        release = words.nextOnLine("release date");
      }
    }
    if (tasks == UNSTATED || resources == UNSTATED) {
      throw words.error("the header above lacks the number of jobs or of renewable resources");
    }
  }

  private void readSuccessors(ProjectRows project) throws IOException {
    expect("jobnr.");
    for (int task = 1; task <= tasks; task++) {
      beginRow(task);
      for (int left = words.nextOnLine("number of successors"); left > 0; left--) {
        project.addSuccessor(task, words.nextOnLine("last successor"));
      }
      words.endLine("the stated number of successors");
    }
  }

  private void readRequests(ProjectRows project) throws IOException {
    expect("*");
    expect("REQUESTS/DURATIONS");
    expect("jobnr.");
    expect("-");
    for (int task = 1; task <= tasks; task++) {
      beginRow(task);
      project.readRequest(resources, "the job's demands");
    }
  }

  private void readCapacities(ProjectRows project) throws IOException {
    expect("*");
    expect("RESOURCEAVAILABILITIES");
    if (resources > 0) {
      expect("R");
      project.capacities.add(words.next("capacity"));
    }
    while (project.capacities.size() < resources) {
      project.capacities.add(words.nextOnLine("capacity"));
    }
    words.endLine("the capacities");
    // The closing row shows that the last capacity has all its digits.
    expect("*");
    words.endFile("the closing row of stars");
  }

  private void beginRow(int task) throws IOException {
    int number = words.next("job number");
    if (number != task) {
      throw words.error("expected job " + task + " of " + tasks + ", but found job " + number);
    }
    if (words.nextOnLine("mode") != 1) {
      throw words.error("job " + task + " marks a multi-mode file; " + SINGLE_MODE);
    }
  }

  private void expect(String opening) throws IOException {
    String what = "line that starts with " + opening;
    String line = words.nextLine(what);
    if (!key(line).startsWith(key(opening))) {
      throw words.error("expected a " + what + ", but found " + InputException.quote(line));
    }
  }

  /** The first word after a line's colon. */
  private int value(String line, String what) {
    return words.number(what, line.substring(line.indexOf(':') + 1).strip().split("\\s", 2)[0]);
  }

  private static String key(String line) {
    return line.replace(" ", "").replace("\t", "").toLowerCase(Locale.ROOT);
  }
}
