package dev.vicinity.cli.internal;

import dev.vicinity.formats.internal.html.ReportHtml;
import dev.vicinity.formats.internal.text.Dialect;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.write.Report;
import dev.vicinity.formats.internal.write.ReportCsv;
import dev.vicinity.formats.internal.write.ReportJson;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the result goes, and in what form. */
final class OutputOptions {
  private static final double MILLIS_PER_ROW = 0.0005;
  private static final long OVERTIME_MILLIS = 500;

  @Option(names = "--json", description = "Print the result as JSON, and nothing else.")
  boolean json;

  @Option(names = "--output", paramLabel = "FILE", description = "Save a .json or .csv answer.")
  @Nullable Path file;

  @Option(
      names = "--keep-dialect",
      description = "Give a .csv answer the input's separator and byte-order mark.")
  boolean keepDialect;

  @Option(names = "--html", paramLabel = "FILE", description = "Save a page with charts.")
  @Nullable Path page;

  /** Refuses an output that could not be saved, or that would replace an input or the other. */
  void check(List<Path> inputs, @Nullable Path earlier) {
    if (keepDialect && (file == null || !hasExtension(file, ".csv"))) {
      throw new InputException("--keep-dialect", "it needs an --output that ends in .csv");
    }
    if (file != null) {
      if (!hasExtension(file, ".json") && !hasExtension(file, ".csv")) {
        throw new InputException(file.toString(), "--output must end in .json or .csv");
      }
      new OutputFile(file).checkWritable(inputs);
    }
    if (page != null) {
      OutputFile html = new OutputFile(page);
      html.checkWritable(inputs);
      if (earlier != null && html.isSameAs(earlier)) {
        throw new InputException(page.toString(), "this is --start-from; choose another --html");
      }
      if (file != null && html.isSameAs(file)) {
        throw new InputException(page.toString(), "this is --output too; choose another --html");
      }
    }
  }

  /**
   * Returns how early to stop solving, so that a huge answer is out within a second of the limit.
   */
  long reserveMillis(int rows) {
    int forms = (json && file != null ? 2 : 1) + (page == null ? 0 : 1);
    return Math.max(0, (long) (forms * MILLIS_PER_ROW * rows) - OVERTIME_MILLIS);
  }

  /** Saves and prints a finding, and returns the exit status that it calls for. */
  int deliver(Finding finding, @Nullable Path earlier, Progress progress, Console console) {
    try {
      deliverAnswer(finding, earlier, console);
    } catch (InputException e) {
      if (page == null) {
        throw e;
      }
      console.note(String.valueOf(e.getMessage()));
      savePage(page, finding, progress, console);
      return ExitStatus.BAD_INPUT;
    }
    // The page comes last, so that no failure of its own can lose the answer.
    if (page != null) {
      savePage(page, finding, progress, console);
    }
    return ExitStatus.of(finding.report().verdict());
  }

  private void deliverAnswer(Finding finding, @Nullable Path earlier, Console console) {
    if (file != null && earlier != null && wouldLoseAnswer(finding, file, earlier)) {
      console.note(file + ": left as it was, since this run has no answer to replace it");
    } else if (file != null) {
      try {
        save(finding, file, console);
      } catch (InputException e) {
        // The disk may have filled since the check, and the answer may have taken hours.
        print(finding, Printout.Rows.ALL, console);
        throw e;
      }
    }
    print(finding, file == null ? Printout.Rows.AS_FIT : Printout.Rows.NONE, console);
  }

  private static boolean wouldLoseAnswer(Finding finding, Path file, Path earlier) {
    Report.Verdict verdict = finding.report().verdict();
    return ExitStatus.of(verdict) != ExitStatus.ANSWER
        && Files.exists(file)
        && (finding.isUnstarted() || new OutputFile(file).isSameAs(earlier));
  }

  private void print(Finding finding, Printout.Rows rows, Console console) {
    console.status().clear();
    Printout printout = new Printout(finding, console);
    if (json) {
      printout.asJson();
    } else {
      printout.asText(rows);
    }
  }

  private void save(Finding finding, Path file, Console console) {
    Report report = finding.report();
    if (hasExtension(file, ".json")) {
      new OutputFile(file).write(out -> ReportJson.write(report, out));
    } else if (report.listing().size() > 0) {
      Dialect dialect = keepDialect ? finding.dialect() : Dialect.PLAIN;
      new OutputFile(file).write(out -> ReportCsv.write(report, dialect, out));
    } else {
      console.note(file + ": not written, since there are no rows to save");
    }
  }

  private static void savePage(Path page, Finding finding, Progress progress, Console console) {
    progress.enter("drawing");
    console.status().follow(progress);
    String title = String.valueOf(finding.file().getFileName());
    new OutputFile(page)
        .write(
            out ->
                ReportHtml.write(
                    title,
                    finding.instance(),
                    finding.goal(),
                    finding.report(),
                    progress.milestones(),
                    out));
  }

  private static boolean hasExtension(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
