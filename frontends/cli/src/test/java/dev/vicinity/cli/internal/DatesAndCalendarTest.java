package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatesAndCalendarTest {
  private static final String CALENDAR = "resource,from,to,capacity\n";
  private static final String TABLE =
      "id,duration,release,predecessors,crew\ncapacity,,,,1\na,2,2026-03-02,,1\nb,9,,a,1\n";

  @TempDir Path folder;

  /** Its chain of tasks, each put on the first open days, ends on 23 April. */
  @Test
  void theKitchenWaitsForWeekendsAndEaster() {
    Path tasks = Run.example("dated/kitchen.csv");
    Path calendar = Run.example("dated/calendar.csv");
    for (Path answer : List.of(folder.resolve("a.csv"), folder.resolve("a.json"))) {
      Run run =
          Run.of("solve", tasks, "--unit days --calendar", calendar, "--json --output", answer);
      assertEquals(31, run.expect(0).number("/objective"));
      assertEquals("2026-03-30", run.column("start").get(4));
      assertEquals(
          "valid: makespan 31 days; finished by 2026-04-23\n",
          Run.of("check", tasks, answer, "--unit days --calendar", calendar).expect(0).out());
    }
  }

  @Test
  void everyFormOfAnswerHasDates() throws IOException {
    Path tasks = write("t.csv", TABLE);
    String text = Run.of("solve", tasks, "--unit hours").expect(0).out();
    assertTrue(text.contains("2026-03-02T02:00  2026-03-02T11:00"), text);
    assertTrue(text.contains("makespan 11 hours; finished by 2026-03-02T11:00"), text);
    String peak = Run.of("solve", tasks, "--unit days --minimize peak:crew").expect(0).out();
    assertTrue(peak.contains("peak crew 1; finished by 2026-03-13, after 11 days"), peak);
    Path calendar = write("c.csv", CALENDAR + "*,,2026-03-05,0");
    Run windows = Run.of("propagate", tasks, "--unit days --json --calendar", calendar).expect(0);
    assertEquals(List.of("2026-03-05", "2026-03-07"), windows.column("earliestStart"));
  }

  @Test
  void anAnswerThatASpreadsheetSavedIsReadWhereItsOrderShows() throws IOException {
    Path tasks = write("t.csv", TABLE);
    Path answer = write("a.csv", "id,start,end\na,3/2/2026,3/4/2026\nb,3/5/2026,3/14/2026\n");
    assertTrue(check(tasks, answer).expect(0).out().contains("12 days"));
    Run kept = Run.of("solve", tasks, "--unit days --minimize none --json --start-from", answer);
    assertEquals(List.of("2026-03-02", "2026-03-05"), kept.expect(0).column("start"));
    write("a.csv", "id,start\na,3/2/2026\nb,3/5/2026\n");
    String err = check(tasks, answer).expect(2).err();
    assertTrue(err.contains("a.csv:2: the start of 'a': '3/2/2026' could be"), err);
    write("a.csv", "id,start\na,0\nb,2\n");
    assertTrue(check(tasks, answer).expect(2).err().contains("'0' is not a date"));
    write("a.csv", "id,start\na,2026-03-01\nb,2026-03-02\n");
    assertEquals(
        List.of(
            "'a' starts at 2026-03-01, before its release at 2026-03-02",
            "'b' starts at 2026-03-02, before 'a' ends at 2026-03-03",
            "crew: from 2026-03-02 to 2026-03-03 the load is 2, but the capacity is 1 ('a', 'b')",
            "invalid: 3 violations"),
        check(tasks, answer).expect(3).out().lines().toList());
  }

  /** Three operations, in a shop whose other machine has no calendar and comes first. */
  @Test
  void solveAndCheckAgreeWithEnumerationUnderACalendar() throws IOException {
    int[] durations = {1, 2, 3};
    Path shop = write("s.jobshop", "4 2\n1 1\n1 2\n1 3\n0 1\n");
    for (int seed = 0; seed < 15; seed++) {
      Random random = new Random(seed);
      int[] capacity = IntStream.range(0, 20).map(t -> t < 8 ? random.nextInt(3) : 1).toArray();
      StringBuilder rows = new StringBuilder(CALENDAR);
      for (int time = 0; time < 8; time++) {
        rows.append("M1," + time + "," + (time + 1) + "," + capacity[time] + "\n");
      }
      Path calendar = write("c.csv", rows.toString());
      int best = Integer.MAX_VALUE;
      for (int code = 0; code < 14 * 14 * 14; code++) {
        int[] starts = {code % 14, code / 14 % 14, code / 196};
        IntBinaryOperator runs = (i, t) -> starts[i] <= t && t < starts[i] + durations[i] ? 1 : 0;
        boolean fits =
            IntStream.range(0, 20)
                .allMatch(
                    t ->
                        IntStream.range(0, 3).map(i -> runs.applyAsInt(i, t)).sum() <= capacity[t]);
        int end = Math.max(starts[0] + 1, Math.max(starts[1] + 2, starts[2] + 3));
        best = fits ? Math.min(best, end) : best;
        if (random.nextInt(400) == 0) {
          String text = "id,start\nJ4.1,0\nJ1.1,%d\nJ2.1,%d\nJ3.1,%d\n";
          Path answer = write("a.csv", text.formatted(starts[0], starts[1], starts[2]));
          String out = Run.of("check", shop, answer, "--calendar", calendar).out();
          assertTrue(out.startsWith(fits ? "valid" : "M1: from"), "seed " + seed + ": " + out);
        }
      }
      Run run = Run.of("solve", shop, "--json --threads 1 --calendar", calendar).expect(0);
      assertEquals(best, run.number("/objective"), "seed " + seed);
    }
  }

  @ParameterizedTest
  @CsvSource({"a FS+2,15", "a SS+1,11", "a FF-1,7", "a SF+2,7", "a SS-3,7"})
  void checkHoldsEachTypeOfLinkToItsEarliestStart(String link, int earliest) throws IOException {
    Path tasks = write("t.csv", "id,duration,predecessors\na,3,\nb,5," + link);
    Run.of("check", tasks, write("a.csv", "id,start\na,10\nb," + earliest)).expect(0);
    Run early = Run.of("check", tasks, write("a.csv", "id,start\na,10\nb," + (earliest - 1)));
    assertTrue(early.expect(3).out().contains("may not start before " + earliest), early.out());
  }

  @Test
  void optionsThatCannotApplyAreNamed() throws IOException {
    Path calendar = write("c.csv", CALENDAR);
    Run packing = Run.of("solve", Run.example("pallets.bpp"), "--calendar", calendar);
    assertTrue(packing.expect(2).err().contains("--calendar is for tasks"), packing.err());
    Path tasks = write("t.csv", TABLE);
    assertTrue(Run.of("solve", tasks, "--unit weeks").expect(2).err().contains("days, hours"));
    Run empty = Run.of("solve", tasks, "--unit days --calendar", calendar);
    assertTrue(empty.expect(0).err().contains("changes nothing"), empty.err());
  }

  private static Run check(Path tasks, Path answer) {
    return Run.of("check", tasks, answer, "--unit days");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
