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
 * @param verdict what Gecode made of our solution; a peer's is not checked
 */
record Entry(
    String name,
    String side,
    double limit,
    boolean maximizing,
    Outcome outcome,
    Row.Verdict verdict) {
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
                Row.Verdict.valueOf(cells[8])));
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
            verdict.name());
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
    if (outcome.isFinal()) {
      answer +=
          String.format(Locale.ROOT, "%s %.1f s", outcome.isProof() ? "*" : "", outcome.seconds());
    }
    return verdict == Row.Verdict.UNDECIDED ? answer + " (?)" : answer;
  }
}
