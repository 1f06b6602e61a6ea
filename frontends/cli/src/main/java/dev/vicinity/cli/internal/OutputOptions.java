package dev.vicinity.cli.internal;

import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.write.Report;
import dev.vicinity.formats.internal.write.ReportCsv;
import dev.vicinity.formats.internal.write.ReportJson;
import dev.vicinity.formats.internal.write.ReportText;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the result goes, and in what form. */
final class OutputOptions {
  @Option(names = "--json", description = "Print the result as JSON, and nothing else.")
  boolean json;

  @Option(names = "--output", paramLabel = "FILE", description = "Save a .json or .csv answer.")
  @Nullable Path file;

  /** Refuses an output that could not be saved, or that would replace the input. */
  void check(Path input) {
    if (file != null) {
      if (!hasExtension(file, ".json") && !hasExtension(file, ".csv")) {
        throw new InputException(file.toString(), "--output must end in .json or .csv");
      }
      new OutputFile(file).checkWritable(input);
    }
  }

  /** Saves and prints a report, and returns the exit status that it calls for. */
  int deliver(Report report, String objectiveName, Console console) {
    if (file != null) {
      try {
        save(report, file, console);
      } catch (InputException e) {
        // The disk may have filled since the check, and the answer may have taken hours.
        print(report, objectiveName, true, console);
        throw e;
      }
    }
    print(report, objectiveName, file == null, console);
    return ExitStatus.of(report.verdict());
  }

  private void print(Report report, String objectiveName, boolean rows, Console console) {
    if (json) {
      console.print(out -> ReportJson.write(report, out));
      return;
    }
    if (rows) {
      console.print(out -> ReportText.writeRows(report, out));
    }
    console.print(out -> ReportText.writeSummary(report, objectiveName, out));
  }

  private static void save(Report report, Path file, Console console) {
    if (hasExtension(file, ".json")) {
      new OutputFile(file).write(out -> ReportJson.write(report, out));
    } else if (report.listing().size() > 0) {
      new OutputFile(file).write(out -> ReportCsv.write(report, out));
    } else {
      console.note(file + ": not written, since there are no rows to save");
    }
  }

  private static boolean hasExtension(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
