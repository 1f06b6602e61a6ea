package dev.vicinity.formats.internal.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.formats.internal.instance.ScheduleInstance;
import dev.vicinity.formats.internal.table.Period;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.text.Source;
import dev.vicinity.formats.internal.text.Unit;
import dev.vicinity.solver.Model;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalendarFileTest extends ReaderFixture {
  private static final String HEADER = "resource,from,to,capacity\n";
  private static final String DATED =
      "id,duration,release,crew,vans\ncapacity,,,2,\na,1,2026-03-02,1,1\n";
  private static final int USUAL = 99;

  @Test
  void theLowestOfOverlappingRowsWins() throws IOException {
    ScheduleInstance tasks = tasks("a.csv", CSV);
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      int[] expected = new int[2 * 20];
      Arrays.fill(expected, USUAL);
      int[] actual = expected.clone();
      StringBuilder text = new StringBuilder(HEADER);
      for (int row = random.nextInt(8); row > 0; row--) {
        int subject = random.nextInt(3);
        int from = random.nextInt(19);
        int to = random.nextInt(from + 1, 21);
        int capacity = random.nextInt(5);
        text.append(List.of("R1", "r 2", "*").get(subject));
        text.append("," + from + "," + to + "," + capacity + "\n");
        for (int at = 0; at < expected.length; at++) {
          if ((subject == 2 || subject == at / 20) && from <= at % 20 && at % 20 < to) {
            expected[at] = Math.min(expected[at], capacity);
          }
        }
      }
      int done = 0;
      for (Period period : calendar(tasks, text.toString())) {
        int base = 20 * period.resource();
        assertTrue(done <= base + period.from() && period.from() < period.to(), "seed " + seed);
        done = base + period.to();
        Arrays.fill(actual, base + period.from(), done, period.capacity());
      }
      assertEquals(Arrays.toString(expected), Arrays.toString(actual), "seed " + seed);
    }
  }

  @Test
  void aCalendarIsSavedAsATaskTableIsAndItsEndsMayBeOpen() throws IOException {
    String text = "Holidays\r\n\r\nWhy;Capacity;TO;From;Resource\r\nfête;4,0;01.03.2026;;Crew\r\n";
    Path file =
        Files.write(
            folder.resolve("c.csv"), (text + ";0;;13.03.2026;*").getBytes(StandardCharsets.UTF_16));
    assertEquals(
        List.of(new Period(0, -Model.MAX_VALUE, -1, 4), new Period(0, 11, Model.MAX_VALUE, 0)),
        CalendarFile.apply(Source.of(file), tasks("a.csv", DATED), note -> {}).calendar());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "crw,,,0|column 'resource': no resource is named 'crw'; did you mean 'crew'?",
        "vans,,,0|column 'resource': 'vans' has no usual capacity",
        ",,,0|column 'resource': the cell is empty",
        "crew,,,|column 'capacity': the cell is empty",
        "crew,,,-1|column 'capacity': '-1' is negative",
        "crew,2026-03-04,2026-03-04,0|column 'to': '2026-03-04' is not after",
        "crew,3,,0|column 'from': '3' is a plain number",
        "crew,3/4/2026,,0|column 'from': '3/4/2026' could be",
        "crew,,2026-03-04 12:00,0|column 'to': '2026-03-04 12:00' is not a whole number of days"
      })
  void aFaultIsNamedWithItsPlace(String row, String cause) throws IOException {
    assertFault(tasks("a.csv", DATED), row, "c.csv:2: " + cause);
  }

  @Test
  void datesNeedDatedTasksAndMachinesMustExist() throws IOException {
    assertFault(tasks("a.rcp", RCP), "R1,2026-03-04,,0", "the tasks have none");
    assertFault(tasks("a.jobshop", SHOP), "oven,1,2,0", "there is M0 to M2");
  }

  private ScheduleInstance tasks(String name, String text) throws IOException {
    return (ScheduleInstance)
        InstanceFiles.read(Source.of(file(name, text)), null, List.of(), Unit.DAYS);
  }

  private List<Period> calendar(ScheduleInstance tasks, String text) throws IOException {
    return CalendarFile.apply(Source.of(file("c.csv", text)), tasks, note -> {}).calendar();
  }

  private void assertFault(ScheduleInstance tasks, String row, String cause) {
    String message =
        assertThrows(InputException.class, () -> calendar(tasks, HEADER + row)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
