package dev.vicinity.bench.internal.dive;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;

/** The text of a comparison. A ratio that rests on a capped peer is shown as a lower bound. */
public final class Scoreboard {
  private static final String COLUMNS = "  %-28s %10s %10s %10s %6s %9s";

  /** The line above the rows. */
  public static final String HEADINGS =
      COLUMNS.formatted("", "median s", "least", "most", "dives", "failures");

  private Scoreboard() {}

  /** Returns a contender's row. */
  public static String row(Timing timing) {
    return timing.capped()
        ? COLUMNS.formatted(timing.name(), "> " + seconds(timing.median()), "capped", "", "", "")
        : COLUMNS.formatted(
            timing.name(),
            seconds(timing.median()),
            seconds(timing.least()),
            seconds(timing.most()),
            timing.dives(),
            timing.failures());
  }

  /** Says how many times as fast we are as the fastest of the peers, beside any target. */
  public static String ratio(Timing ours, List<Timing> peers, OptionalInt target) {
    Timing peer = peers.stream().min(Comparator.comparingDouble(Timing::median)).orElseThrow();
    double ratio = peer.median() / ours.median();
    String figure =
        ours.capped()
            ? "unknown"
            : String.format(Locale.ROOT, "%s%.1fx", peer.capped() ? "more than " : "", ratio);
    String line = "  %s against %s: %s".formatted(ours.name(), peer.name(), figure);
    if (target.isEmpty()) {
      return line;
    }
    boolean met = !ours.capped() && ratio >= target.getAsInt();
    String verdict = met ? "met" : peer.capped() ? "undecided" : "MISSED";
    return line + ", target " + target.getAsInt() + "x " + verdict;
  }

  /** Sets a figure beside the most that it may be. The unit follows both numbers. */
  public static String atMost(String measure, double figure, double most, String unit) {
    return String.format(
        Locale.ROOT,
        "  %s: %.2f%s, target at most %s%s %s",
        measure,
        figure,
        unit,
        BigDecimal.valueOf(most).stripTrailingZeros().toPlainString(),
        unit,
        figure <= most ? "met" : "MISSED");
  }

  /** The same for a large figure and the least that it may be. */
  public static String atLeast(String measure, double figure, double least, String unit) {
    return String.format(
        Locale.ROOT,
        "  %s: %,.0f%s, target at least %,.0f%s %s",
        measure,
        figure,
        unit,
        least,
        unit,
        figure >= least ? "met" : "MISSED");
  }

  private static String seconds(double seconds) {
    return String.format(Locale.ROOT, "%.4f", seconds);
  }
}
