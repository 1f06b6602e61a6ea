package dev.vicinity.formats.internal.read;

import static dev.vicinity.formats.internal.text.InputException.quote;

import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.formats.internal.table.TimeAxis;
import dev.vicinity.formats.internal.text.Unit;
import java.util.List;
import java.util.OptionalInt;

/** A task table's releases and deadlines, and what they stand for. */
@SuppressWarnings("ArrayRecordComponent")
record TaskWindows(int[] releases, int[] deadlines, TimeAxis axis) {
  /** Reads two columns that hold dates or numbers, but not both, and adds to the notes. */
  static TaskWindows read(TimeCells releases, TimeCells deadlines, Unit unit, List<String> notes) {
    TimeAxis axis = TimeAxis.NUMBERS;
    OptionalInt datedDeadline = deadlines.firstDate();
    if (releases.firstDate().isPresent() || datedDeadline.isPresent()) {
      if (releases.isBlank()) {
        throw deadlines.error(
            datedDeadline.orElseThrow(),
            "is a date, but nothing says when the plan starts;"
                + " give at least one task a date in a column 'release'");
      }
      releases.observe("other times in the table are dates");
      deadlines.observe("other times in the table are dates");
      axis = new TimeAxis(releases.earliest(), unit.chrono());
      deadlines.firstBareDate().map(TaskWindows::bareDeadline).ifPresent(notes::add);
    } else if (!releases.isBlank() || !deadlines.isBlank()) {
      // A spreadsheet saves a date that has lost its format as a count of days.
      notes.add("no release or deadline is a date, so they count " + unit.label() + " from 0");
    }
    return new TaskWindows(
        releases.times(axis, 0), deadlines.times(axis, TaskTable.NO_DEADLINE), axis);
  }

  private static String bareDeadline(String cell) {
    return "a deadline such as "
        + quote(cell)
        + " means 00:00 on that day; to allow work on the day itself, give the next";
  }
}
