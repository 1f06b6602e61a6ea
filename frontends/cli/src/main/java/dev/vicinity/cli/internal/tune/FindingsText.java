package dev.vicinity.cli.internal.tune;

import dev.vicinity.formats.internal.text.InputException;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;

/** Writes findings for a person to read. The last line is the advice. */
public final class FindingsText {
  private static final String COLUMNS = "%-30s %10s %7s %7s %7s  %s";

  private FindingsText() {}

  /** The advice repeats the options that the user {@code held}. */
  public static void write(Findings findings, Setting held, Writer out) throws IOException {
    for (Findings.Entry entry : findings.files) {
      String fate =
          entry.aim().map(aim -> "timed to " + aim).orElse("left out, as time ran out on it");
      line(out, "%s: %s", InputException.printable(entry.file()), fate);
    }
    if (!findings.hasComparison()) {
      line(out, "No advice: the limit came before any comparison; raise --time-limit");
      return;
    }
    out.append('\n');
    line(out, COLUMNS, "setting", "seconds", "ratio", "noise", "rounds", "");
    for (Standing standing : findings.standings) {
      writeRow(standing, findings.defaults(), out);
    }
    out.append('\n');
    for (Duel duel : findings.duels) {
      line(out, "Head to head, %s: %s", duel.setting().label(), outcome(duel));
    }
    if (!findings.complete) {
      line(out, "Time ran short; raise --time-limit for a full comparison.");
    }
    if (findings.winner().isEmpty()) {
      line(out, "No change is clearly faster.");
    }
    Setting advice = held.plus(findings.advice());
    line(out, "Use: %s", advice.changes().isEmpty() ? "the defaults" : advice.label());
  }

  private static void writeRow(Standing standing, Standing defaults, Writer out)
      throws IOException {
    String label = standing.setting.label();
    String status = standing.status(defaults).replace('-', ' ');
    if (standing.hasFigures()) {
      line(
          out,
          COLUMNS,
          label,
          format("%.5f", standing.seconds()),
          format("%.2f", standing.seconds() / defaults.seconds()),
          standing.rounds() > 1 ? format("%.0f%%", 100 * standing.noise()) : "",
          standing.rounds(),
          status.equals("timed") ? "" : status);
    } else {
      line(out, COLUMNS, label, "", "", "", "", status);
    }
  }

  private static String outcome(Duel duel) {
    if (!duel.decided()) {
      return "time ran out";
    }
    return format(
        "ratio %.2f, faster in %d of %d rounds, %s",
        duel.ratio(),
        duel.wins(),
        duel.ratios().size(),
        duel.isWon() ? "confirmed" : "not confirmed");
  }

  private static void line(Writer out, String pattern, Object... values) throws IOException {
    out.append(format(pattern, values).stripTrailing()).append('\n');
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
