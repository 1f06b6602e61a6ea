package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveTest {
  /** Its one best schedule digs first, since pouring is longer and released later. */
  private static final String SITE =
      """
      id,duration,release,crew,note,start
      capacity,,,3,,
      pour,6,4,3,"wet, cold",Monday
      dig,4,,2,,
      """;

  @TempDir Path folder;
  private Path site;

  @BeforeEach
  void writeSite() throws IOException {
    site = Files.writeString(folder.resolve("site.csv"), SITE);
  }

  @Test
  void theScheduleIsPrintedInColumnsAndUnusedColumnsAreNamedOnce() {
    Run run = Run.of("solve", site).expect(0);
    assertLinesStart(
        run.out(),
        "id    start  end",
        "pour      4   10",
        "dig       0    4",
        "",
        "optimal: makespan 10 (");
    assertLinesStart(run.err(), "vicinity: " + site + ": unused columns: 'note', 'start'");
  }

  @Test
  void jsonHasThePromisedFieldsAndNothingElse() {
    Map<String, String> json = Run.of("solve", site, "--json").expect(0).json();
    String expected =
        "/status /objective /bound /tasks/0/id /tasks/0/start /tasks/0/end /tasks/1/id"
            + " /tasks/1/start /tasks/1/end /stats/readSeconds /stats/firstSolutionSeconds"
            + " /stats/solveSeconds /stats/work /stats/nodes /stats/failures /stats/localFilterings"
            + " /stats/globalFilterings /stats/fallbacks /stats/parallelWaves";
    assertEquals(expected, String.join(" ", json.keySet()));
    assertEquals(
        List.of("optimal", "10", "10", "pour", "4", "10"),
        json.values().stream().limit(6).toList());
  }

  @Test
  void withNoObjectiveBothNumbersAreNull() {
    Map<String, String> json = Run.of("solve", site, "--json --minimize none").expect(0).json();
    assertEquals(List.of("feasible", "null", "null"), json.values().stream().limit(3).toList());
  }

  @Test
  void plainSearchesTakeTasksInFileOrderOrByEarliestStart() throws IOException {
    Files.writeString(site, "id,duration,release,crew\ncapacity,,,1\na,5,1,1\nb,3,0,1\n");
    String dive = "--json --minimize none --search";
    assertArrayEquals(
        new int[] {1, 6}, Run.of("solve", site, dive, "input-order").numbers("start"));
    assertArrayEquals(new int[] {3, 0}, Run.of("solve", site, dive, "smallest").numbers("start"));
  }

  @Test
  void aCapacityThatIsTooSmallIsInfeasibleWithAConflict() {
    Run run = Run.of("solve", site, "--json --capacity crew=2").expect(3);
    assertEquals("infeasible", run.json().get("/status"));
    assertEquals("pour", run.json().get("/conflict/tasks/0"));
    assertFalse(run.json().get("/conflict/message").isBlank());
    assertEquals(List.of(), run.column("id"));
  }

  @Test
  void theTimeLimitCountsFromProcessStartAndAWorkLimitLiftsItsDefault() throws IOException {
    Path file = Run.generated(folder, "narrow", 2_000, 0);
    String dive = "--json --capacity power=150 --minimize none --search input-order";
    assertEquals("unknown", Run.after(31_000, "solve", file, dive).expect(4).json().get("/status"));
    Run.after(31_000, "solve", file, dive, "--time-limit 600").expect(0);
    Run.after(31_000, "solve", file, dive, "--work-limit 999999999999").expect(0);
    Run.of("solve", file, dive, "--work-limit 1").expect(4);
  }

  @Test
  void aRunsWorkReplaysItOnAnyNumberOfThreads() throws IOException {
    Path file = Run.generated(folder, "industrial", 300, 0);
    Run first = Run.of("solve", file, "--json --seed 5 --work-limit 200000").expect(0);
    new Project(file).check(first);
    for (int threads : new int[] {1, 8}) {
      long work = first.number("/stats/work");
      Run again = Run.of("solve", file, "--json --seed 5 --work-limit", work, "--threads", threads);
      assertEquals(first.column("start"), again.column("start"));
    }
  }

  @ParameterizedTest
  @CsvSource({"narrow,--capacity power=100", "wide,--capacity power=110", "industrial,--seed 0"})
  void aDiveThroughAGeneratedTableIsValid(String family, String option) throws IOException {
    Path file = Run.generated(folder, family, 1_500, 4);
    Run run =
        Run.of("solve", file, "--json --minimize none --search input-order", option).expect(0);
    Project project = new Project(file);
    if (option.contains("=")) {
      project.capacities.put("power", Integer.valueOf(option.split("=", 2)[1]));
    }
    project.check(run);
    assertTrue(run.number("/stats/localFilterings") > 0);
  }

  @Test
  void aCsvAnswerCarriesTheUnusedColumnsAndReplacesAnOlderOne() throws IOException {
    Path plan = Files.writeString(folder.resolve("plan.CSV"), "older");
    assertLinesStart(Run.of("solve", site, "--output", plan).expect(0).out(), "optimal: ");
    assertEquals(
        "id,start,end,note,start (input)\npour,4,10,\"wet, cold\",Monday\ndig,0,4,,\n",
        Files.readString(plan));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(plan, site), files.sorted().toList());
    }
  }

  @Test
  void aJsonAnswerIsWhatJsonPrints() throws IOException {
    Path plan = folder.resolve("plan.json");
    Run run = Run.of("solve", site, "--json --output", plan).expect(0);
    assertEquals(run.out(), Files.readString(plan));
  }

  @Test
  void aRunWithNoScheduleKeepsTheOlderCsvAnswer() throws IOException {
    Path plan = Files.writeString(folder.resolve("plan.csv"), "older");
    Run run = Run.of("solve", site, "--capacity crew=1 --output", plan).expect(3);
    assertTrue(run.err().contains("not written"), run.err());
    assertEquals("older", Files.readString(plan));
  }

  @Test
  void theInputIsNeverReplacedUnderAnyName() throws IOException {
    for (Path alias :
        List.of(
            folder.resolve("./site.csv"),
            Files.createSymbolicLink(folder.resolve("soft.csv"), site),
            Files.createLink(folder.resolve("hard.csv"), site))) {
      assertTrue(Run.of("solve", site, "--output", alias).expect(2).err().contains("the input"));
    }
    assertEquals(SITE, Files.readString(site));
  }

  @Test
  void anUnwritableOutputIsReportedBeforeTheInputIsRead() {
    Run run = Run.of("solve absent.csv --output", folder.resolve("absent/plan.csv")).expect(2);
    assertTrue(run.err().contains("its folder does not exist"), run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --capacity crw=2       | 'crw'; there is 'crew', 'note', 'start'
          --capacity note=2      | site.csv:3: column 'note': 'wet, cold'
          --capacity crew        | NAME=N
          --capacity crew=-1     | '-1' is negative
          --capacity crew=2.5    | not a whole number
          --minimize peak:power  | 'power'
          --minimize peak:       | makespan, peak:NAME, none
          --search input_order   | auto, input-order, smallest
          --format rcp           | site.csv:1: number of tasks
          --time-limit -1        | time limit
          --time-limit NaN       | time limit
          --time-limit 1d        | not a plain number
          --alpha 2f             | not a plain number
          --work-limit -1        | work limit
          --threads 0            | threads
          --lanes 0              | from 1 to 1024
          --lanes 1025           | from 1 to 1024
          --lanes many           | from 1 to 1024
          --alpha -1             | alpha
          --output plan.txt      | .json or .csv
          --frobnicate           | Unknown option
          """)
  void badUsageGetsItsCauseAndStatus2(String options, String cause) {
    Run run = Run.of("solve", site, "--json", options).expect(2);
    assertTrue(run.err().contains(cause), run.err());
    assertFalse(run.err().contains("Exception"), run.err());
    assertEquals("", run.out());
  }

  @Test
  void helpHasAnExampleAndNoCommandIsBadUsage() {
    for (String command : List.of("solve", "propagate", "generate")) {
      assertTrue(Run.of(command, "--help").expect(0).out().contains("  vicinity " + command + " "));
      assertTrue(Run.of().expect(2).err().contains(command));
    }
    assertTrue(Run.of("generate wide --tasks 10000001").expect(2).err().contains("10000000"));
  }

  private static void assertLinesStart(String text, String... openings) {
    List<String> lines = text.lines().toList();
    assertEquals(openings.length, lines.size(), text);
    for (int i = 0; i < openings.length; i++) {
      assertTrue(lines.get(i).startsWith(openings[i]), text);
    }
  }
}
