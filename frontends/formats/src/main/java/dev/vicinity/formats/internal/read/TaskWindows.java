package dev.vicinity.formats.internal.read;

import static dev.vicinity.formats.internal.text.InputException.quote;

import dev.vicinity.formats.internal.table.TimeAxis;
import dev.vicinity.formats.internal.text.Unit;
import dev.vicinity.solver.Model;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A task table's releases and deadlines, and what they stand for. */
@SuppressWarnings("ArrayRecordComponent")
record TaskWindows(int[] releases, int[] deadlines, TimeAxis axis) {
  private static final int FAR = Model.MAX_VALUE / 2;

  /**
   * Reads two columns that hold dates or numbers, but not both, and adds to the notes.
   *
   * @param work the total of the durations
   */
  static TaskWindows read(
      TimeCells releases, TimeCells deadlines, @Nullable Unit unit, long work, List<String> notes) {
    if (unit != null && (releases.firstDate().isPresent() || deadlines.firstDate().isPresent())) {
      return of(releases, deadlines, datedAxis(releases, deadlines, unit, notes), 0, notes);
    }
    releases.readNumbers("; " + TaskHeader.GIVE_UNIT);
    deadlines.readNumbers("; " + TaskHeader.GIVE_UNIT);
    if (unit != null && !(releases.isBlank() && deadlines.isBlank())) {
      // A spreadsheet saves a date that has lost its format as a count of days.
      notes.add("no release or deadline is a date, so they count " + unit.label() + " from 0");
    }
    if (releases.isBlank()) {
      deadlines.requireNearZero(
          "is past the limit of 2,147,483,646 from time 0;"
              + " if the plan starts later, give at least one task that time in a column 'release'");
    }
    if (!needsOffset(releases, deadlines, work)) {
      return of(releases, deadlines, TimeAxis.NUMBERS, 0, notes);
    }
    long start = releases.numbers().min().orElseThrow();
    if (releases.hasEmptyCell()) {
      notes.add("tasks with no release may start at the earliest one, " + start + ", not at 0");
    }
    TimeAxis axis = TimeAxis.numbersFrom(start);
    return of(releases, deadlines, axis, (int) (start - axis.offset()), notes);
  }

  private static TaskWindows of(
      TimeCells releases,
      TimeCells deadlines,
      TimeAxis axis,
      int usualRelease,
      List<String> notes) {
    return new TaskWindows(
        releases.times(axis, usualRelease), deadlines.deadlines(axis, notes), axis);
  }

  /**
   * Whether the solver must count from the earliest release: if a time is past its limit, or if the
   * plan lies so near the limit that an end, a lag or a calendar could pass it. That moves the
   * tasks with no release away from 0, so a far deadline causes it only in a plan that is far too.
   */
  private static boolean needsOffset(TimeCells releases, TimeCells deadlines, long work) {
    if (releases.isBlank()) {
      return false;
    }
    if (!releases.numbers().allMatch(TimeAxis.NUMBERS::holds)) {
      return true;
    }
    boolean farDeadline = !deadlines.numbers().allMatch(TimeAxis.NUMBERS::holds);
    if (releases.hasEmptyCell()) {
      return farDeadline && releases.numbers().allMatch(release -> release > FAR);
    }
    return farDeadline
        || (releases.numbers().allMatch(release -> release > 0)
            && releases.numbers().anyMatch(release -> release + work > FAR));
  }

  private static TimeAxis datedAxis(
      TimeCells releases, TimeCells deadlines, Unit unit, List<String> notes) {
    if (releases.isBlank()) {
      throw deadlines.error(
          deadlines.firstDate().orElseThrow(),
          "is a date, but nothing says when the plan starts;"
              + " give at least one task a date in a column 'release'");
    }
    releases.observe("other times in the table are dates");
    deadlines.observe("other times in the table are dates");
    TimeAxis axis = new TimeAxis(releases.earliest(), unit.chrono());
    deadlines.firstBareDate().map(TaskWindows::bareDeadline).ifPresent(notes::add);
    return axis;
  }

  private static String bareDeadline(String cell) {
    return "a deadline such as "
        + quote(cell)
        + " means 00:00 on that day; to allow work on the day itself, give the next";
  }
}
