package dev.vicinity.formats.internal.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * A cursor over the rows of a table as a spreadsheet saves it. The header is the first row that has
 * the required columns, and it decides the separator. A title above it and blank rows are skipped.
 */
public final class Sheet {
  /** The index of a column that the sheet lacks. */
  public static final int ABSENT = -1;

  private static final int REPEATED = -2;
  private static final List<String> SEPARATORS = List.of(",", ";", "\t");
  private static final int LINES_ABOVE_HEADER = 50;

  private final TextFile file;
  private final String name;
  private final Row row;
  private final Iterator<Row> rows;
  private final List<String> headings;
  private final Map<String, Integer> columns = new HashMap<>();
  private final long headerLine;
  private final String separator;

  /** Reads as far as the header, which must have the {@code required} columns. */
  public Sheet(TextFile file, List<String> required) throws IOException {
    this(file, required, Headings::match);
  }

  /** The same, where {@code means} tells whether a heading stands for a required column. */
  public Sheet(TextFile file, List<String> required, BiPredicate<String, String> means)
      throws IOException {
    separator = separator(file, required, means).orElseThrow(() -> noHeader(file, required));
    this.file = file;
    name = file.name();
    row = new Row(name);
    rows =
        CsvReader.builder()
            .fieldSeparator(separator)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .trimWhitespacesAroundQuotes(true)
            .allowUnclosedQuote(false)
            .build(row, file.reader())
            .iterator();
    List<List<String>> above = new ArrayList<>();
    while (advance()
        && above.size() < LINES_ABOVE_HEADER
        && !hasAll(row.cells(), required, means)) {
      above.add(row.cells());
    }
    headings = row.cells();
    headerLine = row.line();
    for (int column = 0; column < headings.size(); column++) {
      columns.merge(Headings.key(headings.get(column)), column, (one, other) -> REPEATED);
    }
    if (!hasAll(headings, required, means)) {
      throw noHeader(file, required);
    }
    if (above.stream().anyMatch(this::looksLikeData)) {
      throw error("there are rows of data above this header; move it to the top");
    }
  }

  /** Returns whether a file opens with a header that has the {@code required} columns. */
  public static boolean hasHeader(
      TextFile file, List<String> required, BiPredicate<String, String> means) {
    return separator(file, required, means).isPresent();
  }

  /** Returns whether commas separate the cells, which rules out a locale with decimal commas. */
  public boolean isCommaSeparated() {
    return separator.equals(",");
  }

  /**
   * Returns the dialect, once every row has been read. A Windows-1252 table counts as marked, since
   * the spreadsheet that saved it would take unmarked UTF-8 for the same code page.
   */
  public Dialect dialect() {
    return new Dialect(separator.charAt(0), file.hasByteOrderMark() || file.isWindows1252());
  }

  /** Returns the header's cells. */
  public List<String> headings() {
    return headings;
  }

  /** Returns the index of the only column with a name, or {@link #ABSENT}. */
  public int column(String heading) {
    int found = columns.getOrDefault(Headings.key(heading), ABSENT);
    if (found == REPEATED) {
      throw error(headerLine, "two columns are named " + InputException.quote(heading));
    }
    return found;
  }

  /** Moves to the next row that is not blank, and returns whether there is one. */
  public boolean next() throws IOException {
    if (!advance()) {
      return false;
    }
    if (row.size() != headings.size()) {
      String hint =
          row.size() < headings.size()
              ? "a separator is missing, or the file is cut off"
              : "put quotes round a cell that contains the separator";
      throw error(
          "the header has " + headings.size() + " cells and this row " + row.size() + "; " + hint);
    }
    return true;
  }

  /** Returns a cell of the current row, trimmed. It is empty in an absent column. */
  public String cell(int column) {
    return column == ABSENT ? "" : row.get(column);
  }

  /** Appends a cell of the current row to {@code target}. */
  public void copy(int column, TextColumn target) {
    row.copy(column, target);
  }

  /** Returns whether a cell of the current row seems to have swallowed the rows below it. */
  public boolean isDittoed() {
    return row.isDittoed();
  }

  /** Returns the line on which the current row starts. */
  public long line() {
    return row.line();
  }

  /** Returns an error in the current row. */
  public InputException error(String cause) {
    return error(row.line(), cause);
  }

  /** Returns an error on an earlier line. */
  public InputException error(long line, String cause) {
    return new InputException(name, line, cause);
  }

  /** Returns an error in a cell. */
  public InputException error(long line, int column, String cause) {
    return error(line, "column " + InputException.quote(headings.get(column)) + ": " + cause);
  }

  private boolean advance() throws IOException {
    try {
      while (rows.hasNext()) {
        if (!rows.next().isBlank()) {
          if (file.isWindows1252() && row.hasForeignRun()) {
            throw error("the text is not UTF-8, nor Western European; save it as CSV UTF-8");
          }
          return true;
        }
      }
      return false;
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e.getCause());
    } catch (CsvParseException e) {
      if (e.getCause() instanceof InputException cause) {
        throw cause;
      }
      if (e.getCause() instanceof OutOfMemoryError cause) {
        throw cause;
      }
      throw error(
          "a cell's quotes do not pair up, or the cell is too long:"
              + " the limit is 16 million characters");
    }
  }

  /** A title has a cell or two. Skipping a full row of numbers would lose a task. */
  private boolean looksLikeData(List<String> cells) {
    return cells.size() == headings.size()
        && cells.stream().filter(cell -> !cell.isEmpty()).count() > 1
        && cells.stream().anyMatch(cell -> WholeNumbers.parse(cell) != WholeNumbers.INVALID);
  }

  private static Optional<String> separator(
      TextFile file, List<String> required, BiPredicate<String, String> means) {
    for (String line : firstLines(file)) {
      for (String separator : SEPARATORS) {
        if (hasAll(Arrays.asList(line.replace("\"", "").split(separator)), required, means)) {
          return Optional.of(separator);
        }
      }
    }
    return Optional.empty();
  }

  private static List<String> firstLines(TextFile file) {
    return file.head().lines().filter(line -> !line.isBlank()).limit(LINES_ABOVE_HEADER).toList();
  }

  private static boolean hasAll(
      List<String> cells, List<String> required, BiPredicate<String, String> means) {
    return required.stream()
        .allMatch(heading -> cells.stream().anyMatch(cell -> means.test(cell, heading)));
  }

  private static InputException noHeader(TextFile file, List<String> required) {
    String first = firstLines(file).stream().findFirst().orElse("");
    return new InputException(
        file.name(),
        Math.max(1, file.head().lines().toList().indexOf(first) + 1),
        "expected a header with the columns "
            + String.join(" and ", required)
            + ", separated by commas, semicolons or tabs, but found "
            + InputException.quote(first));
  }
}
