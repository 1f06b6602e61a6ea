package dev.vicinity.formats.internal.batch;

import static dev.vicinity.formats.internal.text.InputException.quote;

import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.text.Sheet;
import dev.vicinity.formats.internal.text.Source;
import dev.vicinity.formats.internal.text.TextFile;
import dev.vicinity.formats.internal.text.WholeNumbers;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Published or earlier values for a batch's instances: rows of {@code instance,lower,upper}. */
public final class KnownBounds {
  private static final Known NOTHING = new Known(null, null, false);

  private final Map<String, Known> byFile = new HashMap<>();

  /** What is known of one instance. */
  public record Known(@Nullable Long lower, @Nullable Long upper, boolean infeasible) {
    /** Returns how far a row's objective is above the upper value, as a percentage of it. */
    public OptionalDouble gap(Row row) {
      Long found = row.objective();
      if (found == null || upper == null || (upper == 0 && found != 0)) {
        return OptionalDouble.empty();
      }
      return OptionalDouble.of(100 * ((double) found - upper) / Math.max(1, Math.abs(upper)));
    }

    /** Says how a row and these values cannot both be right. */
    public Optional<String> contradiction(Row row) {
      Long found = row.objective();
      Long proved = row.bound();
      if (found != null && lower != null && found < lower) {
        return Optional.of("the objective " + found + " is below the known lower bound " + lower);
      }
      if (proved != null && upper != null && proved > upper) {
        return Optional.of("the bound " + proved + " is above the known value " + upper);
      }
      if (upper != null && row.status().equals("infeasible")) {
        return Optional.of("it is infeasible, but has the known value " + upper);
      }
      return Optional.of("it has a solution, but is known to be infeasible")
          .filter(unused -> infeasible && row.hasSolution());
    }
  }

  private KnownBounds() {}

  /** A row of the table. */
  private record Line(String instance, Known known) {}

  /**
   * Reads the values of some inputs. An instance is a path from the table's folder. Failing that,
   * it is matched by the longest end of the input's path, or by a file name that only one row has.
   */
  public static KnownBounds read(Storage storage, Place table, List<Place> inputs) {
    Map<String, Line> rows = storage.read(table, () -> {}, KnownBounds::rows);
    Map<String, List<Line>> byName =
        rows.values().stream()
            .collect(Collectors.groupingBy(line -> plain(line.instance.replaceFirst(".*/", ""))));
    Map<String, Long> namesakes =
        inputs.stream()
            .collect(Collectors.groupingBy(input -> plain(input.name()), Collectors.counting()));
    Place folder = table.parent().orElse(table);
    KnownBounds bounds = new KnownBounds();
    for (Place input : inputs) {
      List<Line> alike = byName.getOrDefault(plain(input.name()), List.of());
      boolean unique = alike.size() == 1 && namesakes.getOrDefault(plain(input.name()), 0L) == 1;
      Optional.ofNullable(rows.get(plain(input.relativeTo(folder))))
          .or(
              () ->
                  byEnding(rows, input)
                      .or(() -> alike.stream().filter(line -> unique).findAny())
                      .filter(line -> mayBe(storage, folder.resolve(line.instance), input)))
          .ifPresent(line -> bounds.byFile.put(input.shown(), line.known));
    }
    return bounds;
  }

  private static Optional<Line> byEnding(Map<String, Line> rows, Place input) {
    String path = plain(input.address());
    return IntStream.range(0, path.length())
        .filter(at -> path.charAt(at) == '/')
        .mapToObj(slash -> path.substring(slash + 1))
        .flatMap(end -> Stream.of("/" + end, end, end.replaceFirst("\\.\\w+$", "")))
        .map(rows::get)
        .filter(Objects::nonNull)
        .findFirst();
  }

  /** A row that names a file of its own holds for another only if that is a copy. */
  private static boolean mayBe(Storage storage, Place named, Place input) {
    try {
      return storage.lacks(named) || storage.fingerprint(named).equals(storage.fingerprint(input));
    } catch (InputException e) {
      return false;
    }
  }

  /** Returns what is known of a row's instance, which may be nothing. */
  public Known of(Row row) {
    return byFile.getOrDefault(row.file(), NOTHING);
  }

  private static Map<String, Line> rows(Source source) {
    try (TextFile file = TextFile.open(source)) {
      Sheet sheet = new Sheet(file, List.of("instance", "upper"));
      int instance = sheet.column("instance");
      int lower = sheet.column("lower");
      int upper = sheet.column("upper");
      int note = sheet.column("note");
      Map<String, Line> rows = new HashMap<>();
      while (sheet.next()) {
        Known known =
            new Known(
                value(sheet, lower),
                value(sheet, upper),
                sheet.cell(note).equalsIgnoreCase("infeasible"));
        if (rows.put(plain(sheet.cell(instance)), new Line(sheet.cell(instance), known)) != null) {
          throw sheet.error(
              sheet.line(), instance, quote(sheet.cell(instance)) + " is there twice");
        }
      }
      return rows;
    } catch (IOException e) {
      throw TextFile.unreadable(source.name(), e);
    }
  }

  private static @Nullable Long value(Sheet sheet, int column) {
    String cell = sheet.cell(column);
    if (cell.isEmpty()) {
      return null;
    }
    long value = WholeNumbers.parseLong(cell);
    if (value == WholeNumbers.INVALID_LONG) {
      throw sheet.error(sheet.line(), column, WholeNumbers.longFault(cell));
    }
    return value;
  }

  private static String plain(String path) {
    return path.replaceAll("^\\./|(?i)\\.gz$", "");
  }
}
