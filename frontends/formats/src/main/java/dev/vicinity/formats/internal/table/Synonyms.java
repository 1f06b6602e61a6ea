package dev.vicinity.formats.internal.table;

import dev.vicinity.formats.internal.text.Headings;
import dev.vicinity.formats.internal.text.Unit;
import java.util.List;
import java.util.Optional;

/** The other names that people give to the columns of a task table. */
public final class Synonyms {
  private static final int LONGEST = 80;
  private static final List<String> TIMES = List.of("duration", "release", "deadline");

  private Synonyms() {}

  /** Returns whether a heading is a column's own name or a usual one for it. */
  public static boolean match(String heading, String column) {
    String words = heading.replace('_', ' ').replace('-', ' ');
    return Headings.match(words, column)
        || of(column).stream().anyMatch(name -> Headings.match(words, name));
  }

  /** Returns whether a heading is one that {@link #match} takes, or a time's with a unit. */
  public static boolean matchWithUnit(String heading, String column) {
    return match(heading, column) || unit(heading, column).isPresent();
  }

  /** Returns the unit in a heading such as {@code Duration (days)} or {@code duration_h}. */
  public static Optional<Unit> unit(String heading, String column) {
    if (heading.length() > LONGEST || !TIMES.contains(column)) {
      return Optional.empty();
    }
    String words =
        heading.replaceAll("[-_()\\[\\]\\h]+", " ").strip().replaceFirst("(?i) in ", " ");
    int last = words.lastIndexOf(' ');
    return last > 0 && match(words.substring(0, last), column)
        ? Unit.named(words.substring(last + 1))
        : Optional.empty();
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
      case "release" ->
          List.of(
              "earliest start",
              "release date",
              "release time",
              "not before",
              "start no earlier than");
      case "deadline" ->
          List.of(
              "due",
              "due date",
              "latest end",
              "latest finish",
              "finish by",
              "deadline date",
              "finish no later than");
      case "predecessors" ->
          List.of(
              "predecessor",
              "predecessor(s)",
              "preds",
              "depends on",
              "dependencies",
              "prerequisites");
      default -> List.of();
    };
  }
}
