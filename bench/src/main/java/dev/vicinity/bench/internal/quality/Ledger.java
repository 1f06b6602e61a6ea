package dev.vicinity.bench.internal.quality;

import dev.vicinity.bench.internal.contest.Answer;
import dev.vicinity.bench.internal.contest.Attempt;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The attempts so far. With a CSV file behind it, a run can go on where another stopped. */
final class Ledger {
  private static final String HEADER =
      "entrant,set,file,limit,objective,bound,infeasible,"
          + "lastObjective,lastBound,lastInfeasible,first,seconds,ending";
  private static final Pattern ROW =
      Pattern.compile("((?:[^,]+,){3}[^,]+),((?:[^,]*,[^,]*,(?:true|false),){2}[^,]*,[^,]+,\\w+)");

  private final Map<String, Attempt> attempts = new HashMap<>();
  private final @Nullable Path file;

  /** Reads the file, or creates it. With none, the attempts last only for this run. */
  Ledger(@Nullable Path file) throws IOException {
    this.file = file;
    if (file == null) {
      return;
    }
    if (!Files.exists(file) || Files.size(file) == 0) {
      Files.createDirectories(file.toAbsolutePath().getParent());
      Files.writeString(file, HEADER + "\n");
    }
    String text = Files.readString(file);
    List<String> lines = text.lines().toList();
    for (int index = 0; index < lines.size(); index++) {
      try {
        read(lines.get(index));
      } catch (IllegalArgumentException damaged) {
        throw new IOException(file + ":" + (index + 1) + ": not a recorded result", damaged);
      }
    }
    if (!text.endsWith("\n")) {
      Files.writeString(file, "\n", StandardOpenOption.APPEND);
    }
  }

  /** Returns what an attempt is filed under. */
  static String key(String entrant, Suite suite, Known file, double seconds) {
    return entrant + "," + suite + "," + file.name() + "," + seconds;
  }

  Optional<Attempt> find(String key) {
    return Optional.ofNullable(attempts.get(key));
  }

  void add(String key, Attempt attempt) {
    attempts.put(key, attempt);
    if (file == null) {
      return;
    }
    String row =
        String.join(
            ",",
            key,
            cells(attempt.inTime()),
            cells(attempt.last()),
            attempt.first().isPresent() ? Double.toString(attempt.first().getAsDouble()) : "",
            Double.toString(attempt.seconds()),
            attempt.ending().name());
    try {
      Files.writeString(file, row + "\n", StandardOpenOption.APPEND);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private void read(String line) {
    if (line.isBlank() || line.equals(HEADER)) {
      return;
    }
    Matcher row = ROW.matcher(line);
    if (!row.matches()) {
      throw new IllegalArgumentException(line);
    }
    String[] cells = row.group(2).split(",", -1);
    attempts.put(
        row.group(1),
        new Attempt(
            answer(cells, 0),
            answer(cells, 3),
            cells[6].isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Double.parseDouble(cells[6])),
            Double.parseDouble(cells[7]),
            Attempt.Ending.valueOf(cells[8])));
  }

  private static Answer answer(String[] cells, int at) {
    return new Answer(
        Known.number(cells[at]), Known.number(cells[at + 1]), Boolean.parseBoolean(cells[at + 2]));
  }

  private static String cells(Answer answer) {
    return cell(answer.objective()) + "," + cell(answer.bound()) + "," + answer.infeasible();
  }

  private static String cell(OptionalInt value) {
    return value.isPresent() ? Integer.toString(value.getAsInt()) : "";
  }
}
