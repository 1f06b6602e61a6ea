package dev.vicinity.cli.internal;

import dev.vicinity.formats.internal.table.TimeAxis;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.solver.ModelException;
import java.util.function.Supplier;

/** The solver words its notes and refusals in its own times. This says where those count from. */
final class TimeZero {
  private TimeZero() {}

  /** Returns the words to add to a message, which are none if the user counts from 0 too. */
  static String remark(TimeAxis axis) {
    return axis.equals(TimeAxis.NUMBERS) ? "" : " (time 0 is " + axis.label(0) + ")";
  }

  /** Calls the solver on a file's model, and adds the file and the remark to a refusal. */
  static <T> T explain(String file, TimeAxis axis, Supplier<T> solver) {
    try {
      return solver.get();
    } catch (ModelException refusal) {
      throw new InputException(file, refusal.getMessage() + remark(axis));
    }
  }
}
