package dev.vicinity.bench.internal.quality;

import dev.vicinity.bench.internal.contest.Answer;
import dev.vicinity.bench.internal.contest.Attempt;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** An attempt beside what is known of its file. */
record Entry(Known file, Attempt attempt) {
  private static final String COLUMNS = "  %-34s %10s %9s %9s %8s %7s %7s  %s";

  /** The line above those of the entries. */
  static final String HEADINGS =
      COLUMNS
          .formatted("file", "objective", "bound", "known", "gap", "first", "seconds", "")
          .stripTrailing();

  Answer answer() {
    return attempt.inTime();
  }

  /** How far the objective is above a base, in percent. */
  OptionalDouble gap(OptionalInt base) {
    if (base.isEmpty() || answer().objective().isEmpty()) {
      return OptionalDouble.empty();
    }
    double excess = (double) answer().objective().getAsInt() - base.getAsInt();
    return OptionalDouble.of(100 * excess / Math.max(1, base.getAsInt()));
  }

  /** The gap is above the best known, or else the known lower bound, or else the solver's own. */
  String line() {
    OptionalInt known = file.upper().isPresent() ? file.upper() : file.lower();
    return COLUMNS
        .formatted(
            file.name(),
            answer().infeasible() ? "infeasible" : text(answer().objective()),
            answer().infeasible() ? "-" : text(answer().bound()),
            (file.upper().isEmpty() && known.isPresent() ? ">=" : "") + text(known),
            text(gap(known.isPresent() ? known : answer().bound()), "%"),
            text(attempt.first(), ""),
            text(OptionalDouble.of(attempt.seconds()), ""),
            attempt.ending().remark)
        .stripTrailing();
  }

  private static String text(OptionalInt value) {
    return value.isPresent() ? Integer.toString(value.getAsInt()) : "-";
  }

  /** Two decimals and a unit, or a dash. */
  static String text(OptionalDouble value, String unit) {
    return value.isPresent() ? String.format(Locale.ROOT, "%.2f", value.getAsDouble()) + unit : "-";
  }
}
