package dev.vicinity.formats.internal.answer;

import static dev.vicinity.formats.internal.text.InputException.quote;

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

  /** Reads a field of a row. */
  static int number(String text, String field, String id, Function<String, InputException> error) {
    int value = WholeNumbers.parse(text);
    if (value == WholeNumbers.INVALID) {
      throw error.apply("the " + field + " of " + quote(id) + ": " + WholeNumbers.fault(text));
    }
    return value;
  }
}
