package dev.vicinity.bench.internal.minizinc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * One solver's outcome on an instance under a time limit, and a line of the record file.
 *
 * @param side {@link #OURS}, or CP-SAT with its number of workers
 * @param rejected whether Gecode refused the solution
 */
record Entry(
    String name, String side, double limit, boolean maximizing, Outcome outcome, boolean rejected) {
  static final String OURS = "vicinity";

  /** Reads a record file, or nothing if there is none yet. */
  static List<Entry> read(Path file) throws IOException {
    List<Entry> entries = new ArrayList<>();
    for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
      try {
        String[] cells = line.split(",", -1);
        entries.add(
            new Entry(
                cells[0],
                cells[1],
                Double.parseDouble(cells[2]),
                cells[3].equals("maximize"),
                Row.outcome(cells, 4),
                cells[8].equals("rejected")));
      } catch (IllegalArgumentException | IndexOutOfBoundsException damaged) {
        throw new IOException(
            file + ":" + (entries.size() + 1) + ": not a recorded result", damaged);
      }
    }
    return entries;
  }

  void appendTo(Path file) throws IOException {
    String line =
        String.join(
            ",",
            name,
            side,
            "" + limit,
            maximizing ? "maximize" : "",
            Row.cells(outcome),
            rejected ? "rejected" : "");
    Files.createDirectories(file.toAbsolutePath().getParent());
    Files.writeString(file, line + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  }

  /** The objective or the status, and the time of a proof. */
  String text() {
    String answer =
        outcome.objective().isPresent()
            ? outcome.objectiveText()
            : switch (outcome.status()) {
              case UNKNOWN -> "none";
              case UNSATISFIABLE -> "refuted";
              default -> "solved";
            };
    return outcome.isFinal()
        ? String.format(
            Locale.ROOT, "%s%s %.1f s", answer, outcome.isProof() ? "*" : "", outcome.seconds())
        : answer;
  }
}
