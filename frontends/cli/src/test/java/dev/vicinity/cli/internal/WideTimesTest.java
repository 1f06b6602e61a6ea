package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.solver.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Times of 64 bits. A plan that is moved along the axis must give the same answer, moved. */
class WideTimesTest {
  /** The crew is away from 40 to 100, so the best order is b, a and then c, from 100 to 125. */
  private static final String PLAN =
      """
      id,duration,release,deadline,predecessors,crew
      capacity,,,,,1
      a,30,%d,%d,,1
      b,10,%d,%d,,1
      c,25,%d,,a,1
      """;

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path plan(long t) throws IOException {
    return file("plan.csv", String.format(Locale.ROOT, PLAN, t, t + 200, t, t + 10, t + 5));
  }

  private Path calendar(long t) throws IOException {
    return file("away.csv", "resource,from,to,capacity\n*," + (t + 40) + "," + (t + 100) + ",0\n");
  }

  @ParameterizedTest
  @ValueSource(
      longs = {
        0,
        Model.MAX_VALUE - 150,
        2_200_000_000L,
        1_800_000_000_007L,
        -1_800_000_000_007L,
        Long.MAX_VALUE - 200,
        -Long.MAX_VALUE
      })
  void everyCommandWorksInTheUsersTimes(long t) throws IOException {
    Path plan = plan(t);
    Path away = calendar(t);
    for (Path answer : List.of(folder.resolve("answer.json"), folder.resolve("answer.csv"))) {
      Run run = Run.of("solve", plan, "--calendar", away, "--json --output", answer).expect(0);
      assertEquals(List.of("" + (t + 10), "" + t, "" + (t + 100)), run.column("start"));
      assertEquals(t + 125, run.number("/objective"));
      assertEquals(t + 125, run.number("/bound"));
      assertEquals(
          "valid: makespan " + (t + 125) + "\n",
          Run.of("check", plan, answer, "--calendar", away).expect(0).out());
      Run again = Run.of("solve", plan, "--json --work-limit 0 --start-from", answer).expect(0);
      assertTrue(again.number("/objective") <= t + 125);
      assertEquals("", again.err());
    }
    assertEquals(t + 10, Run.of("propagate", plan, "--json").number("/tasks/0/earliestStart"));
    assertEquals(1, Run.of("solve", plan, "--json --minimize peak:crew").number("/objective"));
  }

  @Test
  void anEndMayPassTheLimitThatEveryCellIsWithin() throws IOException {
    Path plan = file("plan.csv", "id,duration,release\na,2000000,2147000000\n");
    String out = Run.of("solve", plan).expect(0).out();
    assertTrue(out.contains("a   2147000000  2149000000\n\noptimal: makespan 2149000000 ("), out);
  }

  @Test
  void aBatchKeepsAndComparesObjectivesOf64Bits() throws IOException {
    Path plan = plan(1_800_000_000_000L);
    Path known = file("known.csv", "instance,upper\nplan.csv,1800000000065\n");
    Path out = folder.resolve("out");
    for (int kept = 0; kept < 2; kept++) {
      Run run = Run.of("batch", plan, "--json --bounds", known, "--output", out).expect(0);
      assertEquals(kept, run.number("/kept"));
      String row = Files.readAllLines(out.resolve("results.csv")).get(1);
      assertTrue(row.matches(".*,optimal,1800000000065,1800000000065,.*,1800000000065,0.00"), row);
    }
  }

  @Test
  void violationsAndConflictsNameTheUsersTimes() throws IOException {
    Path early = file("early.csv", "id,start\na,5000000010\nb,4999999999\nc,5000000040\n");
    assertEquals(
        "'b' starts at 4999999999, before its release at 5000000000\ninvalid: 1 violation\n",
        Run.of("check", plan(5_000_000_000L), early).expect(3).out());
    Path tight = file("tight.csv", "id,duration,release,deadline\na,9,5000000000,5000000008\n");
    String out = Run.of("solve", tight).expect(3).out();
    assertTrue(out.contains("5000000008"), out);
  }

  @Test
  void aTaskWithNoReleaseStartsWithThePlanOnlyWhereZeroIsOutOfReach() throws IOException {
    String table = "id,duration,release,deadline\na,5,%s,\nb,5,,%s\n";
    Path far = file("far.csv", table.formatted("3 000 000 000", "3000000005"));
    Run run = Run.of("solve", far, "--json").expect(0);
    assertEquals(List.of("3000000000", "3000000000"), run.column("start"));
    assertTrue(run.err().contains("may start at the earliest one, 3000000000"), run.err());
    Path near = file("near.csv", table.formatted("2000000000", "5"));
    assertEquals(List.of("2000000000", "0"), Run.of("solve", near, "--json").column("start"));
  }

  /** Task b fits from 0, so to move it to the earliest release would prove a falsehood. */
  @Test
  void aFarDeadlineMovesNoTaskOfAPlanThatStartsNearZero() throws IOException {
    String table = "id,duration,release,deadline\na,5,%d,2147484000\nb,5,,%s\n";
    Run near = Run.of("solve", file("near.csv", table.formatted(1000, "100")), "--json");
    assertEquals(List.of("1000", "0"), near.expect(0).column("start"));
    Run far = Run.of("solve", file("far.csv", table.formatted(2_100_000_000, "")), "--json");
    assertEquals(List.of("2100000000", "2100000000"), far.expect(0).column("start"));
  }

  /** The near deadline still puts b first. */
  @ParameterizedTest
  @CsvSource({
    "days, 1790000000000, 1790000000002, 1795000000000",
    "days, 5000000000, 5000000002, 7147483647",
    "days, -9223372036854775807, -9223372036854775805, 9223372036854775807",
    "seconds, 2026-05-04 08:00, 2026-05-04 08:00:02, 2099-12-31",
    "minutes, 2026-05-04 08:00, 2026-05-04 08:02, 9999-12-31 23:59:59"
  })
  void aDeadlineLaterThanAnyEndCountsAsNone(String unit, String start, String near, String far)
      throws IOException {
    String table =
        "id,duration,release,deadline,r\ncapacity,,,,1\na,3,%1$s,%2$s,1\nb,2,%1$s,%3$s,1\n";
    Path plan = file("plan.csv", table.formatted(start, far, near));
    Run run = Run.of("solve", plan, "--json --unit", unit).expect(0);
    assertEquals("optimal", run.json().get("/status"));
    assertEquals(near.replace(' ', 'T'), run.column("start").get(0));
    assertTrue(run.err().contains("'" + far + "' counts as none"), run.err());
  }

  @Test
  void anAnswerThatMissesAFarDeadlineIsNotValid() throws IOException {
    Path plan = file("plan.csv", "id,duration,release,deadline\na,2000000000,0,3000000000\n");
    Run.of("check", plan, file("late.csv", "id,start\na,1000000001\n")).expect(3);
  }

  @Test
  void anEndOutOfReachIsRefusedWithThePlansStart() throws IOException {
    Path plan =
        file(
            "long.csv",
            "id,duration,release,predecessors\na,2000000000,5000000000,\nb,2000000000,,a\n");
    for (String command : List.of("solve", "propagate")) {
      String err = Run.of(command, plan).expect(2).err();
      assertTrue(err.contains("long.csv: no schedule ends by"), err);
      assertTrue(err.contains("(time 0 is 5000000000)"), err);
    }
    Run.of("batch", plan, "--output", folder.resolve("out")).expect(2);
    String rows = Files.readString(folder.resolve("out/results.csv"));
    assertTrue(rows.contains("(time 0 is 5000000000)"), rows);
  }

  @ParameterizedTest
  @ValueSource(strings = {"5,000,000,001", "5.000.000.001", "5\u00A0000\u00A0000\u00A0001"})
  void anAnswerMayGroupItsDigitsAsATableMay(String start) throws IOException {
    Path plan = file("plan.csv", "id,duration,release\na,2,\"" + start + "\"\n");
    Path answer = file("answer.csv", "id,start\na,\"" + start + "\"\n");
    assertEquals("valid: makespan 5000000003\n", Run.of("check", plan, answer).expect(0).out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          5000000000           | 2852516353          | 2,147,483,646 from the plan's start, 5000000000
          9223372036854775807  | -9223372036854775807 | 2,147,483,646 from the plan's start
          9223372036854775808  | 1                   | limit of 9,223,372,036,854,775,807
          ''                   | 5000000000          | give at least one task that time
          1.79E+12             | 1                   | may have been rounded
          """)
  void aTimeOutOfReachIsRefused(String release, String deadline, String cause) throws IOException {
    Path plan = file("a.csv", "id,duration,release,deadline\na,1," + release + "," + deadline);
    String err = Run.of("solve", plan).expect(2).err();
    assertTrue(err.contains("a.csv:2: ") && err.contains(cause), err);
  }

  @Test
  void secondsAreAUnitForDatesAndDurations() throws IOException {
    Path plan =
        file(
            "plan.csv",
            "id,Duration (s),release,predecessors\na,50 s,2038-01-19 03:14:10,\nb,7,,a FS+3 sec\n");
    Path answer = folder.resolve("answer.csv");
    Run run = Run.of("solve", plan, "--unit seconds --json --output", answer).expect(0);
    assertEquals(List.of("2038-01-19T03:15:00", "2038-01-19T03:15:10"), run.column("end"));
    assertEquals(
        "valid: makespan 60 seconds; finished by 2038-01-19T03:15:10\n",
        Run.of("check", plan, answer, "--unit seconds").expect(0).out());
  }

  @Test
  void aColumnInSecondsStaysUnusedUntilSecondsAreAskedFor() throws IOException {
    Path plan = file("plan.csv", "id,duration,release_s\na,5,100\n");
    Run unasked = Run.of("solve", plan, "--json").expect(0);
    assertEquals(5, unasked.number("/objective"));
    assertTrue(unasked.err().contains("give --unit seconds"), unasked.err());
    assertEquals(105, Run.of("solve", plan, "--json --unit seconds").number("/objective"));
  }
}
