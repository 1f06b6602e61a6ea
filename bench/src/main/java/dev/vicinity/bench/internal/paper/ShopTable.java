package dev.vicinity.bench.internal.paper;

import dev.vicinity.bench.internal.contest.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The paper's Table 2, on the job shops under a data folder. */
record ShopTable(Path data) {
  /** A file, its published optimum, and the paper's cells. */
  private record Row(String file, int optimum, String full, String self) {}

  private static final String STAR = "\\*";

  private static final List<Row> ROWS =
      List.of(
          new Row("abz6", 943, "985", "985"),
          new Row("la01", 666, "816", "816"),
          new Row("la02", 655, "764", "733"),
          new Row("la03", 597, "758", "714"),
          new Row("la04", 590, "682", "682"),
          new Row("la05", 593, "593" + STAR, "593" + STAR),
          new Row("ft06", 55, "55", "55" + STAR),
          new Row("ft10", 930, "1092", "1084"));

  List<Source> sources() {
    return ROWS.stream().map(this::source).toList();
  }

  /** Reads each file, so that a bad one is known before minutes of other runs. */
  void requireFiles() throws IOException {
    for (Row row : ROWS) {
      if (!Files.isRegularFile(path(row))) {
        throw new IOException(path(row) + ": no such file; give the data folder with --data");
      }
      Question.shop(source(row));
    }
  }

  /**
   * Returns the table.
   *
   * @throws IllegalStateException if a run contradicts a published optimum
   */
  Markdown report(Scale scale, Readings readings) {
    Markdown page =
        new Markdown(
            "Table 2: job shops",
            scale.limitInWords() + ". The paper's figures are in brackets; a star is a proof.",
            "Each machine is a cumulative of capacity 1, with time-tabling and the energy rule.");
    page.header(List.of("Best makespan", "Optimum", "FULL", "SELF", "Tuned"));
    for (Row row : ROWS) {
      List<String> cells = new ArrayList<>();
      cells.add(row.file().replaceFirst("ft(.*)", "ft$1 (mt$1)"));
      cells.add(Integer.toString(row.optimum()));
      cells.add(cell(row, Variant.FULL, readings) + " (" + row.full() + ")");
      cells.add(cell(row, Variant.SELF, readings) + " (" + row.self() + ")");
      cells.add(cell(row, Variant.TUNED, readings));
      page.row(cells);
    }
    return page;
  }

  private String cell(Row row, Variant variant, Readings readings) {
    Reading run = readings.of(variant, List.of(source(row))).runs().get(0);
    if (!run.solved()) {
      return Markdown.NONE;
    }
    if (run.objective() < row.optimum() || (run.proved() && run.objective() > row.optimum())) {
      throw new IllegalStateException(
          "%s %s %s on %s, whose optimum is %s"
              .formatted(
                  variant.label(),
                  run.proved() ? "proves" : "finds",
                  run.objective(),
                  row.file(),
                  row.optimum()));
    }
    return run.objective() + (run.proved() ? STAR : "");
  }

  private Source source(Row row) {
    return new Source.Stored(path(row));
  }

  private Path path(Row row) {
    return data.resolve("jobshop").resolve("jsplib").resolve(row.file());
  }
}
