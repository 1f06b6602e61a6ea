package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.formats.internal.read.InstanceFiles;
import dev.vicinity.formats.internal.table.Goal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The published job shops and projects with time lags, against their bounds. */
class PublishedSchedulesTest {
  @TempDir Path folder;

  private interface Check {
    void run(Path file, String[] published) throws IOException;
  }

  @TestFactory
  Stream<DynamicTest> noAnswerToAProjectWithLagsContradictsItsPublishedBounds() throws IOException {
    return each("rcpsp", "max/", PublishedSchedulesTest::checkProject);
  }

  @TestFactory
  Stream<DynamicTest> everyJobShopGetsAValidScheduleWithinItsPublishedBounds() throws IOException {
    return each("jobshop", "", this::checkShop);
  }

  private static Stream<DynamicTest> each(String set, String prefix, Check check)
      throws IOException {
    Path root = ReferenceData.folder(set);
    List<String> lines = Files.readAllLines(root.resolve("bounds.csv"));
    List<String[]> rows =
        lines.stream()
            .skip(1)
            .filter(line -> line.startsWith(prefix))
            .map(line -> line.split(",", -1))
            .toList();
    assertFalse(rows.isEmpty());
    return rows.stream()
        .map(row -> DynamicTest.dynamicTest(row[0], () -> check.run(root.resolve(row[0]), row)));
  }

  /** Finding any schedule is NP-hard here, so only the smallest set must be decided. */
  private static void checkProject(Path file, String[] published) throws IOException {
    Run run = Run.of("solve", file, "--json --work-limit 200000");
    if (run.status() == 4 && !published[0].contains("j10")) {
      assertTrue(
          published[2].isEmpty()
              || "null".equals(run.json().get("/bound"))
              || run.number("/bound") <= Integer.parseInt(published[2]));
    } else if (published[3].equals("infeasible")) {
      run.expect(3);
    } else {
      checkBounds(
          Schedules.checkLags(file, run.expect(0)),
          run.number("/objective"),
          run.number("/bound"),
          published);
    }
  }

  private void checkShop(Path file, String[] published) throws IOException {
    if (published[0].contains("j1000_m1000")) {
      assertEquals(
          1_000_000, InstanceFiles.read(file).formulate(Goal.MAKESPAN).model().tasks().size());
      return;
    }
    long work = 20_000 + 40L * Schedules.jobs(file).stream().mapToInt(job -> job.length / 2).sum();
    Path answer = folder.resolve("answer.csv");
    Run run = Run.of("solve", file, "--work-limit", work, "--output", answer).expect(0);
    int[] numbers =
        Pattern.compile("(?:makespan|below) (\\d+)")
            .matcher(run.out())
            .results()
            .mapToInt(match -> Integer.parseInt(match.group(1)))
            .toArray();
    checkBounds(
        Schedules.checkShop(file, answer), numbers[0], numbers[numbers.length - 1], published);
  }

  private static void checkBounds(int makespan, long objective, long bound, String[] published) {
    assertEquals(makespan, objective);
    assertTrue(makespan >= Integer.parseInt(published[1]), published[0] + " ends at " + makespan);
    assertTrue(
        bound <= Integer.parseInt(published[2]), published[0] + " claims the bound " + bound);
  }
}
