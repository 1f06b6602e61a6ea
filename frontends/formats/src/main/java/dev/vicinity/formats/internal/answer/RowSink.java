package dev.vicinity.formats.internal.answer;

import static dev.vicinity.formats.internal.text.InputException.quote;

import dev.vicinity.formats.internal.table.TimeAxis;
import dev.vicinity.formats.internal.text.GroupedNumbers;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.text.WholeNumbers;
import java.util.function.Function;

/** Takes what an answer file says. */
interface RowSink {
  /** Whether to read a task's end and the objective, which follow from the rest. */
  default boolean wantsClaims() {
    return false;
  }

  /**
   * Takes a row.
   *
   * @param row its place in the problem, or {@link RowIndex#UNKNOWN}
   * @param values the text of each field, empty where there is none
   * @param end the text of its end, empty if there is none or it is not wanted
   * @param error places a fault at this row, even when later rows have been read
   */
  void add(int row, String id, String[] values, String end, Function<String, InputException> error);

  /** Takes the text of the objective, which is empty for null. */
  default void objective(String text, Function<String, InputException> error) {}

  /** Reads a field of a row as the solver counts it. */
  static int number(
      String text, TimeAxis axis, String field, String id, Function<String, InputException> error) {
    Function<String, InputException> placed = in(field, id, error);
    long value = GroupedNumbers.parseLong(text);
    if (value == WholeNumbers.INVALID_LONG) {
      throw placed.apply(GroupedNumbers.longFault(text));
    }
    return axis.time(value, text, placed);
  }

  /** Places a fault in a field of a row. */
  static Function<String, InputException> in(
      String field, String id, Function<String, InputException> error) {
    return cause -> error.apply("the " + field + " of " + quote(id) + ": " + cause);
  }
}
