package dev.vicinity.formats.internal.write;

import dev.vicinity.formats.internal.table.TimeAxis;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.solver.Statistics;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** Writes a report for a person to read. */
public final class ReportText {
  /** One very long id must not push every other row's numbers off the screen. */
  private static final int WIDEST_ID = 40;

  private static final String MAKESPAN = "makespan";

  private ReportText() {}

  /** Writes the rows in aligned columns and a blank line, or nothing if there are no rows. */
  public static void writeRows(Report report, Writer out) throws IOException {
    Listing listing = report.listing();
    if (listing.size() == 0) {
      return;
    }
    List<Listing.Field> fields = listing.fields();
    int idWidth = "id".length();
    for (int row = 0; row < listing.size(); row++) {
      idWidth = Math.max(idWidth, Math.min(WIDEST_ID, listing.id().apply(row).length()));
    }
    int[] widths = fields.stream().mapToInt(field -> 2 + width(field, listing.size())).toArray();
    out.append("id").append(padding("id", idWidth));
    for (int i = 0; i < widths.length; i++) {
      out.append(padding(fields.get(i).name(), widths[i])).append(fields.get(i).name());
    }
    StringBuilder line = new StringBuilder();
    for (int row = 0; row < listing.size(); row++) {
      String id = InputException.printable(listing.id().apply(row));
      line.setLength(0);
      line.append('\n').append(id).append(padding(id, idWidth));
      for (int i = 0; i < widths.length; i++) {
        String value = fields.get(i).text(row);
        line.append(padding(value, widths[i])).append(value);
      }
      out.append(line);
    }
    out.append("\n\n");
  }

  /** Writes one line on how the run ended, calling the objective by {@code objectiveName}. */
  public static void writeSummary(Report report, String objectiveName, Writer out)
      throws IOException {
    String detail =
        switch (report.verdict()) {
          case OPTIMAL, FEASIBLE ->
              objective(report, objectiveName) + finish(report, objectiveName);
          case CONSISTENT -> "every solution lies within these windows";
          case INFEASIBLE -> report.conflict().map(Reason::message).orElseThrow();
          case UNKNOWN -> "a limit came first; raise --time-limit or --work-limit";
        };
    BigDecimal seconds = BigDecimal.valueOf(Math.round(report.solveSeconds() * 100), 2);
    out.append(report.verdict().label()).append(": ").append(InputException.printable(detail));
    out.append(" (").append(seconds.toString()).append(" s");
    long waves = report.count(Statistics::parallelWaves);
    if (waves > 0) {
      out.append(", ").append(Long.toString(waves));
      out.append(waves == 1 ? " wave on the pool" : " waves on the pool");
    }
    out.append(")\n");
  }

  private static String objective(Report report, String name) {
    if (report.objective().isEmpty()) {
      return "every constraint holds";
    }
    TimeAxis axis = name.equals(MAKESPAN) ? report.listing().axis() : TimeAxis.NUMBERS;
    String reached = name + " " + axis.span(report.objective().getAsLong());
    return report.bound().isEmpty() || report.bound().equals(report.objective())
        ? reached
        : reached + ", and none is below " + report.bound().getAsLong();
  }

  /** A dated schedule's last field is its ends. */
  private static String finish(Report report, String objectiveName) {
    Listing listing = report.listing();
    TimeAxis axis = listing.axis();
    if (!axis.isDated()) {
      return "";
    }
    Listing.Field ends = listing.fields().get(listing.fields().size() - 1);
    int last = IntStream.range(0, listing.size()).map(ends.value()).max().orElse(0);
    boolean saidLength = report.objective().isPresent() && objectiveName.equals(MAKESPAN);
    return "; finished by " + axis.label(last) + (saidLength ? "" : ", after " + axis.span(last));
  }

  private static int width(Listing.Field field, int rows) {
    return IntStream.range(0, rows)
        .map(row -> field.text(row).length())
        .reduce(field.name().length(), Math::max);
  }

  private static String padding(String text, int width) {
    return " ".repeat(Math.max(0, width - text.length()));
  }
}
