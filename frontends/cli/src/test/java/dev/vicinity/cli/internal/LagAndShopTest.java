package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LagAndShopTest {
  /** Task 2 starts 1 to 5 after task 1 and by time 7, and they share a resource of 4. */
  private static final String PROJECT =
      """
      2 1 0 0
      0 1 2 1 2 [0] [0]
      1 1 2 2 3 [1] [4]
      2 1 3 0 1 3 [-7] [-5] [6]
      3 1 0
      0 1 0 0
      1 1 4 2
      2 1 6 3
      3 1 0 0
      4
      """;

  private static final String SHOP = "2 3\n0 4 1 1\n0 4 1 2\n";

  @TempDir Path folder;

  @Test
  void lagsRunFromStartToStartAndSurviveANewCapacity() throws IOException {
    Path file = file(PROJECT);
    assertEquals(10, Schedules.checkLags(file, Run.of("solve", file, "--json").expect(0)));
    assertEquals(7, objective(file, "--capacity R1=5"));
    assertEquals(3, objective(file, "--minimize peak:R1"));
  }

  @Test
  void aMaximumLagCanForceAnOverlap() throws IOException {
    Path file = file(PROJECT.replace("[-5]", "[-3]"));
    Run.of("solve", file).expect(3);
    assertEquals(5, objective(file, "--capacity R1=9 --minimize peak:R1"));
  }

  @Test
  void aLagBackToTheFirstTaskIsADeadline() throws IOException {
    Run run = Run.of("propagate", file(PROJECT), "--capacity R1=5 --json").expect(0);
    assertEquals(List.of("0", "0", "1", "7"), run.column("earliestStart"));
    assertEquals(List.of("0", "6", "7"), run.column("latestStart").subList(0, 3));
  }

  @Test
  void aShopIsListedJobByJob() throws IOException {
    Run run = Run.of("propagate", file(SHOP), "--json").expect(0);
    assertEquals(List.of("J1.1", "J1.2", "J2.1", "J2.2"), run.column("id"));
    assertEquals(List.of("0", "4", "0", "4"), run.column("earliestStart"));
    assertTrue(Run.of("solve", file(SHOP)).out().matches("(?s)id +start +end\nJ1.1 +4 +8\n.*"));
  }

  @ParameterizedTest
  @CsvSource({
    "--capacity M0=1, 9",
    "--capacity m0=2, 7",
    "--capacity M0=2 --capacity M1=2 --capacity M2=0, 6",
    "--minimize peak:M1, 1",
    "--minimize peak:M0 --capacity M0=2, 1",
    "--minimize peak:M2, 0"
  })
  void aMachineIsAResourceOfCapacityOne(String options, int optimum) throws IOException {
    assertEquals(optimum, objective(file(SHOP), options));
  }

  @Test
  void aMachineThatIsTakenAwayLeavesNoSchedule() throws IOException {
    Run run = Run.of("solve", file(SHOP), "--capacity M1=0 --json").expect(3);
    assertTrue(run.out().contains("M1"), run.out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--capacity M3=1", "--capacity R1=1", "--minimize peak:M"})
  void anUnknownMachineIsRefused(String options) throws IOException {
    String message = Run.of("solve", file(SHOP), options).expect(2).err();
    assertTrue(message.contains("there is M0 to M2"), message);
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("problem"), text);
  }

  private static long objective(Path file, String options) {
    return Run.of("solve", file, options, "--json").expect(0).number("/objective");
  }
}
