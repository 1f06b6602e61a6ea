package dev.vicinity.formats.internal.table;

import java.util.List;

/** The other names that people give to the columns of a task table. */
public final class Synonyms {
  private Synonyms() {}

  /** Returns whether a heading is a column's own name or a usual one for it. */
  public static boolean match(String heading, String column) {
    String words = heading.replace('_', ' ').replace('-', ' ');
    return Headings.match(words, column)
        || of(column).stream().anyMatch(name -> Headings.match(words, name));
  }

  private static List<String> of(String column) {
    return switch (column) {
      case "id" ->
          List.of(
              "task",
              "name",
              "task id",
              "task name",
              "activity",
              "activity id",
              "activity name",
              "job",
              "job id");
      case "duration" -> List.of("dur", "task duration", "processing time");
      case "release" -> List.of("earliest start", "release date", "release time", "not before");
      case "deadline" -> List.of("due", "due date", "latest end", "latest finish", "finish by");
      case "predecessors" -> List.of("predecessor", "depends on", "dependencies", "prerequisites");
      default -> List.of();
    };
  }
}
