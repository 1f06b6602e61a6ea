package dev.vicinity.cli.internal;

import dev.vicinity.formats.internal.write.Listing;
import dev.vicinity.formats.internal.write.Report;
import dev.vicinity.formats.internal.write.ReportJson;
import dev.vicinity.formats.internal.write.ReportText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;

/** Prints a finding on standard output, and makes sure that a terminal gets its summary. */
record Printout(Finding finding, Console console) {
  private static final int MOST_ROWS = 200;
  private static final int FIRST_ROWS = 20;

  /** How much of the answer to print as text. */
  enum Rows {
    NONE,
    AS_FIT,
    ALL
  }

  void asJson() {
    console.print(out -> ReportJson.write(finding.report(), out));
    summariseOnTerminal();
  }

  void asText(Rows rows) {
    Report report = finding.report();
    int size = report.listing().size();
    if (rows == Rows.AS_FIT && console.terminal().out() && size > MOST_ROWS) {
      String rest =
          String.format(
              Locale.ROOT,
              "and %,d more %s; for them all, add --output plan.csv or use a pipe",
              size - FIRST_ROWS,
              report.listing().name());
      console.print(out -> ReportText.writeRows(firstRows(report), out));
      console.print(out -> out.append(rest).append('\n'));
    } else if (rows != Rows.NONE) {
      console.print(out -> ReportText.writeRows(report, out));
    }
    console.print(out -> ReportText.writeSummary(report, finding.objectiveName(), out));
    if (!console.terminal().out()) {
      summariseOnTerminal();
    }
  }

  private void summariseOnTerminal() {
    if (console.terminal().err()) {
      try {
        ReportText.writeSummary(finding.report(), finding.objectiveName(), console.err());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      console.err().flush();
    }
  }

  private static Report firstRows(Report report) {
    Listing all = report.listing();
    return new Report(
        report.verdict(),
        report.objective(),
        report.bound(),
        new Listing(all.name(), FIRST_ROWS, all.id(), all.fields(), all.tuple(), all.carried()),
        report.conflict(),
        report.statistics(),
        report.readSeconds(),
        report.modelSeconds());
  }
}
