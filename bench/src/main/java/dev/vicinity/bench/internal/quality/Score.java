package dev.vicinity.bench.internal.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** One solver's attempts on one set, and their text. */
final class Score {
  private static final String COLUMNS = "  %-32s %9s %9s %9s %8s %8s";

  /** The line above the rows. */
  static final String HEADINGS =
      COLUMNS.formatted("file", "objective", "bound", "known", "gap", "seconds");

  private record Entry(Published file, Attempt attempt) {
    /** In percent, above the best known or, where none is published, above the solver's bound. */
    OptionalDouble gap() {
      OptionalInt base = file.upper().isPresent() ? file.upper() : attempt.bound();
      if (base.isEmpty() || attempt.objective().isEmpty()) {
        return OptionalDouble.empty();
      }
      double excess = (double) attempt.objective().getAsInt() - base.getAsInt();
      return OptionalDouble.of(100 * excess / Math.max(1, base.getAsInt()));
    }
  }

  private final String title;
  private final double target;
  private final List<Entry> known = new ArrayList<>();
  private final List<Entry> open = new ArrayList<>();

  Score(String title, double target) {
    this.title = title;
    this.target = target;
  }

  /** Counts an attempt, and returns its row. */
  String add(Published file, Attempt attempt, double seconds) {
    Entry entry = new Entry(file, attempt);
    (file.upper().isPresent() ? known : open).add(entry);
    return COLUMNS.formatted(
        file.name(),
        text(attempt.objective()),
        text(attempt.bound()),
        text(file.upper()),
        text(entry.gap()),
        String.format(Locale.ROOT, "%.2f", seconds));
  }

  /** Returns a line on the files that have a best known value, and one on any that have none. */
  List<String> summary() {
    List<String> lines = new ArrayList<>();
    if (!known.isEmpty()) {
      boolean met = meanGap(known).orElse(Double.POSITIVE_INFINITY) <= target;
      lines.add(
          "%s: %s, target %s%% %s"
              .formatted(title, describe(known, "the best known"), target, met ? "met" : "MISSED"));
    }
    if (!open.isEmpty()) {
      lines.add(title + ", with no best known: " + describe(open, "its own bound"));
    }
    return lines;
  }

  private static String describe(List<Entry> entries, String base) {
    long optimal = entries.stream().filter(entry -> entry.attempt().isOptimal()).count();
    long unanswered = entries.stream().filter(entry -> entry.gap().isEmpty()).count();
    String gap =
        unanswered > 0
            ? unanswered + " unanswered"
            : "mean gap " + text(meanGap(entries)) + " above " + base;
    return entries.size() + " files, " + gap + ", " + optimal + " proved optimal";
  }

  /** Empty if any file has no answer: leaving it out would flatter the mean. */
  private static OptionalDouble meanGap(List<Entry> entries) {
    return entries.stream().anyMatch(entry -> entry.gap().isEmpty())
        ? OptionalDouble.empty()
        : entries.stream().mapToDouble(entry -> entry.gap().orElseThrow()).average();
  }

  private static String text(OptionalInt value) {
    return value.isPresent() ? Integer.toString(value.getAsInt()) : "-";
  }

  private static String text(OptionalDouble percent) {
    return percent.isPresent() ? String.format(Locale.ROOT, "%.2f%%", percent.getAsDouble()) : "-";
  }
}
