package dev.vicinity.formats.internal.read;

import static dev.vicinity.formats.internal.text.InputException.quote;

import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.formats.internal.table.TimeAxis;
import dev.vicinity.formats.internal.text.DateOrder;
import dev.vicinity.formats.internal.text.DateText;
import dev.vicinity.formats.internal.text.GroupedNumbers;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.text.Sheet;
import dev.vicinity.formats.internal.text.TextColumn;
import dev.vicinity.formats.internal.text.WholeNumbers;
import dev.vicinity.solver.Model;
import it.unimi.dsi.fastutil.longs.LongList;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A column of times, which are dates or 64-bit numbers. Their meaning can rest on a later cell of
 * any column, so call {@link #observe} or {@link #readNumbers} on every column of a file before
 * asking one for its times.
 */
final class TimeCells {
  private final Sheet sheet;
  private final int column;
  private final TextColumn cells;
  private final LongList lines;
  private final DateOrder order;
  private final BitSet unsettled = new BitSet();

  /** By row, a filled cell's number, or its date in seconds. */
  private long[] values = {};

  private int firstBare = -1;

  /** An absent column has only empty cells, whatever {@code cells} holds. */
  TimeCells(Sheet sheet, int column, TextColumn cells, LongList lines, DateOrder order) {
    this.sheet = sheet;
    this.column = column;
    this.cells = cells;
    this.lines = lines;
    this.order = order;
  }

  OptionalInt firstDate() {
    return filled().filter(row -> DateText.resembles(cells.get(row))).findFirst();
  }

  boolean isBlank() {
    return filled().findAny().isEmpty();
  }

  boolean hasEmptyCell() {
    return filled().count() < lines.size();
  }

  /** Returns the first observed date that has no time of day. */
  Optional<String> firstBareDate() {
    return firstBare < 0 ? Optional.empty() : Optional.of(cells.get(firstBare));
  }

  /** Reads every cell as a date. A plain number is refused, with the reason {@code whyDates}. */
  void observe(String whyDates) {
    values = new long[lines.size()];
    filled().forEach(row -> observe(row, whyDates));
  }

  /** Reads every cell as a number. A date is refused, with the advice {@code ifDate}. */
  void readNumbers(String ifDate) {
    values = new long[column == Sheet.ABSENT ? 0 : lines.size()];
    filled().forEach(row -> values[row] = number(row, ifDate));
  }

  /** Returns the numbers that have been read. */
  LongStream numbers() {
    return filled().mapToLong(row -> values[row]);
  }

  /** Refuses the first number that the solver cannot count from 0, with a cause. */
  void requireNearZero(String cause) {
    OptionalInt far = filled().filter(row -> !TimeAxis.NUMBERS.holds(values[row])).findFirst();
    if (far.isPresent()) {
      throw error(far.getAsInt(), cause);
    }
  }

  /** Returns the earliest date of a column that is not blank. */
  LocalDateTime earliest() {
    settle();
    return moment(filled().mapToLong(row -> values[row]).min().orElseThrow());
  }

  /** Returns the dates or numbers as times on an axis of the same kind. */
  int[] times(TimeAxis axis, int ifEmpty) {
    settle();
    int[] times = new int[lines.size()];
    Arrays.fill(times, ifEmpty);
    filled().forEach(row -> times[row] = time(row, axis));
    return times;
  }

  /**
   * Returns the times as deadlines. One that is later than any schedule can end binds nothing, so
   * it counts as none, with a note.
   */
  int[] deadlines(TimeAxis axis, List<String> notes) {
    settle();
    long last = axis.last();
    int[] times = new int[lines.size()];
    Arrays.fill(times, TaskTable.NO_DEADLINE);
    filled().filter(row -> values[row] <= last).forEach(row -> times[row] = time(row, axis));
    filled()
        .filter(row -> values[row] > last)
        .findFirst()
        .ifPresent(
            row ->
                notes.add(
                    "a deadline such as "
                        + quote(cells.get(row))
                        + " counts as none, since no schedule may end after "
                        + axis.label(Model.MAX_VALUE)));
    return times;
  }

  /** Returns an error that quotes a cell, and goes on with {@code cause}. */
  InputException error(int row, String cause) {
    return at(row).apply(quote(cells.get(row)) + " " + cause);
  }

  private void observe(int row, String whyDates) {
    String cell = cells.get(row);
    if (WholeNumbers.parseLong(cell) != WholeNumbers.INVALID_LONG) {
      throw error(row, "is a plain number, but " + whyDates + "; write a date or leave it empty");
    }
    DateText date = DateText.parse(cell, at(row));
    order.observe(date, at(row));
    firstBare = firstBare < 0 && !date.hasTime() ? row : firstBare;
    if (order.settles(date)) {
      resolve(row, date);
    } else {
      unsettled.set(row);
    }
  }

  private void settle() {
    unsettled.stream().forEach(row -> resolve(row, DateText.parse(cells.get(row), at(row))));
    unsettled.clear();
  }

  private void resolve(int row, DateText date) {
    values[row] = order.resolve(date, at(row)).toEpochSecond(ZoneOffset.UTC);
  }

  private int time(int row, TimeAxis axis) {
    String cell = cells.get(row);
    if (axis.isDated()) {
      return axis.time(moment(values[row]), cell, at(row));
    }
    return axis.time(values[row], cell, at(row));
  }

  private long number(int row, String ifDate) {
    String cell = cells.get(row);
    long value = GroupedNumbers.parseLong(cell);
    if (value == WholeNumbers.INVALID_LONG) {
      throw DateText.resembles(cell)
          ? error(row, "is a date" + ifDate)
          : at(row).apply(GroupedNumbers.longFault(cell));
    }
    return value;
  }

  private IntStream filled() {
    return IntStream.range(0, column == Sheet.ABSENT ? 0 : cells.filled()).map(cells::filledRow);
  }

  private Function<String, InputException> at(int row) {
    return cause -> sheet.error(lines.getLong(row), column, cause);
  }

  /** UTC has no daylight saving, so it counts as a wall clock does. */
  private static LocalDateTime moment(long seconds) {
    return LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC);
  }
}
