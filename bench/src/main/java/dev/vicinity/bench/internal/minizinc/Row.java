package dev.vicinity.bench.internal.minizinc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;

/** Both solvers' outcomes on an instance under a time limit, and a line of the record file. */
record Row(String name, double limit, Outcome ours, Outcome gecode, Verdict verdict) {
  static final String HEADINGS =
      "%-24s %-13s %9s %9s %9s   %-13s %9s %9s %9s %8s  %s"
          .formatted(
              "Model",
              "Vicinity",
              "objective",
              "nodes",
              "nodes/s",
              "Gecode",
              "objective",
              "nodes",
              "nodes/s",
              "ratio",
              "Check");

  /** What Gecode makes of our outcome. */
  enum Verdict {
    CONFIRMED,
    NO_SOLUTION,
    /** The solution leaves out some variables, and Gecode found no values for them in time. */
    UNDECIDED,
    REJECTED,
    CONTRADICTED;

    boolean isWrong() {
      return this == REJECTED || this == CONTRADICTED;
    }
  }

  /** Reads a record file, or nothing if there is none yet. */
  static List<Row> read(Path file) throws IOException {
    List<Row> rows = new ArrayList<>();
    for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
      try {
        String[] cells = line.split(",", -1);
        rows.add(
            new Row(
                cells[0],
                Double.parseDouble(cells[1]),
                outcome(cells, 2),
                outcome(cells, 6),
                Verdict.valueOf(cells[10])));
      } catch (IllegalArgumentException | IndexOutOfBoundsException damaged) {
        throw new IOException(file + ":" + (rows.size() + 1) + ": not a recorded result", damaged);
      }
    }
    return rows;
  }

  void appendTo(Path file) throws IOException {
    String line = String.join(",", name, "" + limit, cells(ours), cells(gecode), verdict.name());
    Files.createDirectories(file.toAbsolutePath().getParent());
    Files.writeString(file, line + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  }

  double ratio() {
    return ours.rate() / gecode.rate();
  }

  static double medianRatio(List<Row> rows) {
    double[] ratios = rows.stream().mapToDouble(Row::ratio).sorted().toArray();
    return (ratios[(ratios.length - 1) / 2] + ratios[ratios.length / 2]) / 2;
  }

  String text() {
    return String.format(
        Locale.ROOT,
        "%-24s %s   %s %8.2f  %s",
        name,
        columns(ours),
        columns(gecode),
        ratio(),
        word(verdict));
  }

  private static String columns(Outcome outcome) {
    return String.format(
        Locale.ROOT,
        "%-13s %9s %9d %9.0f",
        word(outcome.status()),
        outcome.objectiveText(),
        outcome.nodes(),
        outcome.rate());
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  static String cells(Outcome outcome) {
    return outcome.status()
        + ","
        + outcome.objectiveText()
        + ","
        + outcome.nodes()
        + ","
        + outcome.seconds();
  }

  static Outcome outcome(String[] cells, int first) {
    String objective = cells[first + 1];
    return new Outcome(
        Outcome.Status.valueOf(cells[first]),
        objective.equals("-") ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(objective)),
        Long.parseLong(cells[first + 2]),
        Double.parseDouble(cells[first + 3]));
  }
}
