package dev.vicinity.formats.internal.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.formats.internal.instance.TaskInstance;
import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.text.Source;
import dev.vicinity.formats.internal.text.Unit;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatedTablesTest extends ReaderFixture {
  private static final String HEADER = "id;duration;release;deadline\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "yyyy-MM-dd",
        "yyyy/MM/dd",
        "dd.MM.yyyy",
        "d. M. yyyy",
        "M/d/yyyy",
        "dd/MM/yyyy",
        "dd-MM-yyyy",
        "d-MMM-yyyy",
        "d MMMM yyyy",
        "MMMM d, yyyy",
        "MMM d'th' yyyy",
        "yyyy-MMM-dd",
        "EEE M/d/yyyy",
        "EEEE, MMMM d, yyyy",
        "yyyy-MM-dd'T'HH:mm",
        "yyyy-MM-dd HH:mm:ss",
        "yyyy-MM-dd'T'HH:mm:ss.SSS",
        "M/d/yyyy h:mm a",
        "M/d/yyyy, h:mm:ss\u202Fa",
        "EEE dd.MM.yyyy H:mm",
        "MMMM d, yyyy 'at' h:mma"
      })
  void whatTheJdkWritesIsReadBack(String pattern) throws IOException {
    DateTimeFormatter form = DateTimeFormatter.ofPattern(pattern, Locale.US);
    Unit unit = pattern.contains(":") ? Unit.MINUTES : Unit.DAYS;
    LocalDateTime origin = LocalDateTime.of(2027, 3, 2, unit == Unit.DAYS ? 0 : 8, 0);
    int[] times = new Random(1).ints(300, 0, unit == Unit.DAYS ? 900 : 900_000).toArray();
    times[0] = 0;
    StringBuilder text = new StringBuilder(HEADER);
    for (int row = 0; row < times.length; row++) {
      String date = form.format(origin.plus(times[row], unit.chrono()));
      text.append(row).append(";0;").append(date).append(';').append(date).append('\n');
    }
    TaskInstance tasks = dated(text.toString(), unit);
    assertEquals(origin, tasks.axis().origin(), "seed 1");
    assertArrayEquals(times, tasks.table().releases(), "seed 1");
    assertArrayEquals(times, tasks.table().deadlines(), "seed 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "02/03/2026|25/03/2026|2026-03-02T00:00|552",
        "02/03/2026|02/13/2026|2026-02-03T00:00|240",
        "Mon 2/3/2026|3/3/2026|2026-03-02T00:00|24",
        "3/3/2026 12 AM|3/3/2026 12:00 p.m.|2026-03-03T00:00|12",
        "2026-03-28 09:30|2026-03-29 09:30|2026-03-28T09:30|24",
        "2026-03-02|2026-03-02 24:00|2026-03-02T00:00|24",
        "2026-03-02|2026-03-01|2026-03-02T00:00|-24"
      })
  void evidenceSettlesTheOrderAndTheClockNeverJumps(
      String release, String deadline, String origin, int hours) throws IOException {
    TaskInstance tasks = dated(HEADER + "a;1;" + release + ";\nb;1;;" + deadline, Unit.HOURS);
    assertEquals(origin, tasks.axis().label(0));
    assertArrayEquals(new int[] {0, 0}, tasks.table().releases());
    assertArrayEquals(new int[] {TaskTable.NO_DEADLINE, hours}, tasks.table().deadlines());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2026-01-01|02/03/2026|could be 2026-03-02 or 2026-02-03",
        "2026-01-01|02.03.2026|year-month-day",
        "25.01.2026|02/03/2026|with this separator",
        "25/01/2026|03/25/2026|month first, but",
        "2026-01-01|25/03/26|four-digit year",
        "2026-01-01|2-Mar-26|four-digit year",
        "2026-01-01|2026-02-29|not a day of the calendar",
        "2026-01-01|2026-13-02|not a day of the calendar",
        "2026-01-01|Tue 2026-03-02|day of the week",
        "2026-01-01|2-Mrz-2026|name of a month",
        "2026-01-01|2026-03-02T08:00Z|time zone",
        "2026-01-01|2026-03-02T08:00:00+01:00|time zone",
        "2026-01-01|2026-03-02 8:00 AM EST|time zone",
        "2026-01-01|2026-03-02 25:00|does not exist",
        "2026-01-01|2026-03-02 13:00 PM|does not exist",
        "2026-01-01|2026-03-02 8|no time of day",
        "2026-01-01|2026-03-02 08:00:00.5|fraction of a second",
        "2026-01-01|2026-03-02 09:30|write 2026-03-02T09:00 or 2026-03-02T10:00",
        "+999999-01-01|2026-01-01|past the limit",
        "2026-01-01|46083|a plain number",
        "2026-01-01|08:00|is not a date",
        "|2026-03-02|give at least one task a date"
      })
  void aDoubtfulDateIsRefusedWithItsPlace(String release, String deadline, String cause) {
    String text = HEADER + "a;1;" + (release == null ? "" : release) + ";\nb;1;;" + deadline;
    assertFault(text, Unit.HOURS, "a.csv:3: column 'deadline': '" + deadline + "'");
    assertFault(text, Unit.HOURS, cause);
  }

  @Test
  void daysFromAMorningKeepItsTime() throws IOException {
    TaskInstance tasks = dated(HEADER + "a;1;2026-03-02 08:00;2026-03-04 08:00", Unit.DAYS);
    assertEquals("2026-03-03T08:00", tasks.axis().label(1));
    assertEquals(List.of(), tasks.notes());
  }

  @Test
  void datesNeedAUnitUnlessTheirColumnCanStayUnused() throws IOException {
    assertFault(HEADER + "a;1;March 2, 2026;", null, "is a date; give --unit");
    String text = "id,duration,release date,due\na,1,2026-03-02,2026-03-09\n";
    assertEquals(2, dated(text, null).table().unused().size());
    assertTrue(dated(text, null).notes().get(1).contains("--unit"));
    assertEquals(7, dated(text, Unit.DAYS).table().deadlines()[0]);
    assertTrue(dated(text, Unit.DAYS).notes().get(2).contains("means 00:00"));
  }

  @Test
  void numbersStayNumbersUnderAUnit() throws IOException {
    TaskInstance tasks = dated(HEADER + "a;1;-2;46 083", Unit.DAYS);
    assertEquals("-2", tasks.axis().label(tasks.table().releases()[0]));
    assertEquals(46_083, tasks.table().deadlines()[0]);
    assertTrue(tasks.notes().get(0).contains("no release or deadline is a date"));
  }

  @ParameterizedTest
  @CsvSource({"2d,DAYS", "2 days?,DAYS", "2.0 Hrs,HOURS", "2h,HOURS", "2 min,MINUTES"})
  void anAmountMayRepeatTheUnit(String amount, Unit unit) throws IOException {
    String text = "id,duration,predecessors\na," + amount + ",\nb,1,a FS+" + amount;
    assertEquals(2, dated(text, unit).table().durations()[0]);
    assertArrayEquals(new int[] {4}, dated(text, unit).lags().lag());
    assertFault(text, null, "give --unit " + unit.label());
    Unit other = unit == Unit.DAYS ? Unit.HOURS : Unit.DAYS;
    assertFault(text, other, "but --unit is " + other.label());
    assertFault(text.replaceFirst("a,[^,]*", "a,1"), other, "the lag '+" + amount + "' is in");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Duration (days)", "duration_days", "Dur [d]", "Duration in days"})
  void aHeadingMayNameTheUnit(String heading) throws IOException {
    String text = "Task," + heading + "\na,3";
    assertEquals(3, dated(text, null).table().durations()[0]);
    assertEquals(3, dated(text, Unit.DAYS).table().durations()[0]);
    assertFault(text, Unit.HOURS, "is in days, but --unit is hours");
    assertEquals(5, dated("Task," + heading + ",dur\na,3,5", null).table().durations()[0]);
  }

  @Test
  void aDeadlineInAnotherUnitIsRefused() throws IOException {
    String text = "id,duration,Deadline (days)\na,3,5";
    assertEquals(5, dated(text, Unit.DAYS).table().deadlines()[0]);
    assertFault(text, Unit.HOURS, "is in days, but --unit is hours");
  }

  private TaskInstance dated(String text, @Nullable Unit unit) throws IOException {
    return (TaskInstance) InstanceFiles.read(Source.of(file("a.csv", text)), null, List.of(), unit);
  }

  private void assertFault(String text, @Nullable Unit unit, String cause) {
    String message = assertThrows(InputException.class, () -> dated(text, unit)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
