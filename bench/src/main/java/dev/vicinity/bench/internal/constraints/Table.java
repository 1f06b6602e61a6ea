package dev.vicinity.bench.internal.constraints;

import dev.vicinity.bench.internal.constraints.Heat.Score;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The text of the comparison, with a row for each case and size. */
final class Table {
  static final int TARGET = 10;

  /** A mean of fewer decisions than this is marked as rough. */
  static final int FEW = 24;

  private static final String COLUMNS = "%-15s %7s %8s %9s %9s %16s %16s %9s %8s %8s %8s  %s";

  static final String HEADINGS =
      COLUMNS.formatted(
          "",
          "n",
          "AUTO",
          "GLOBAL",
          "Choco",
          "GLOBAL/AUTO",
          "Choco/AUTO",
          "f_cc",
          "f_vn",
          "f_val",
          "f_P",
          "fastest, and AUTO's time over it");

  private Table() {}

  static String row(Case constraint, int size, List<Score> scores) {
    Map<Entrant, Score> row = new EnumMap<>(Entrant.class);
    scores.stream().filter(s -> s.size() == size).forEach(s -> row.put(s.entrant(), s));
    Score auto = Objects.requireNonNull(row.get(Entrant.AUTO));
    Score choco = row.get(Entrant.CHOCO);
    boolean judged = size == Heat.TARGET_SIZE;
    String absence = constraint.peer.mostItems() == 0 ? "none" : "capped";
    String fastest =
        row.values().stream()
            .filter(score -> score.entrant().splits())
            .min(Comparator.comparingDouble(Score::micros))
            .map(best -> best.entrant() + " " + ratio(auto, best, ""))
            .orElse("");
    return COLUMNS
        .formatted(
            constraint,
            size,
            time(auto),
            time(row.get(Entrant.GLOBAL)),
            choco == null ? absence : time(choco),
            verdict(row.get(Entrant.GLOBAL), auto, judged),
            choco != null && constraint.peer.standIn()
                ? ratio(choco, auto, " stand-in")
                : verdict(choco, auto, judged),
            time(row.get(Entrant.COMPONENTS)),
            time(row.get(Entrant.NEIGHBOURHOOD)),
            time(row.get(Entrant.VALUE)),
            time(row.get(Entrant.VALUE_GROUPS)),
            fastest)
        .stripTrailing();
  }

  private static String verdict(@Nullable Score rival, Score auto, boolean judged) {
    if (rival == null) {
      return "";
    }
    boolean met = rival.micros() >= TARGET * auto.micros();
    return ratio(rival, auto, !judged ? "" : met ? " met" : " MISSED");
  }

  private static String ratio(Score over, Score under, String remark) {
    return figure(over.micros() / under.micros()) + "x" + remark;
  }

  private static String time(@Nullable Score score) {
    return score == null ? "" : (score.decisions() < FEW ? "~" : "") + figure(score.micros());
  }

  private static String figure(double value) {
    return String.format(Locale.ROOT, value < 10 ? "%.2f" : value < 100 ? "%.1f" : "%.0f", value);
  }
}
