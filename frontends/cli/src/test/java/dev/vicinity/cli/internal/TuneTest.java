package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TuneTest {
  private static final Path HOUSE = Run.example("house.csv");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"solve", "dive", "propagate"})
  void everySettingIsTimedAndIsOneThatSolveAccepts(String job) {
    Map<String, String> json =
        Run.of("tune", HOUSE, "--repeats 1 --json --threads 2 --job", job).expect(0).json();
    String optimum = Run.of("solve", HOUSE, "--json").json().get("/objective");
    Set<String> options = new TreeSet<>();
    for (int i = 1; json.containsKey("/settings/" + i + "/status"); i++) {
      assertNotEquals("other-answer", json.get("/settings/" + i + "/status"));
      String option = json.get("/settings/" + i + "/options/0");
      String value = json.get("/settings/" + i + "/options/1");
      options.add(option);
      Run solved = Run.of("solve", HOUSE, "--json", option, value).expect(0);
      assertEquals(optimum, solved.json().get("/objective"));
    }
    String condition = job.equals("propagate") ? "" : "--condition, ";
    assertEquals(
        "[--alpha, " + condition + "--decomposition, --parallel-threshold]", options.toString());
    assertEquals(
        List.of("--threads", "2"), List.of(json.get("/options/0"), json.get("/options/1")));
  }

  @Test
  void theTextEndsWithTheAdviceWhichKeepsWhatWasGiven() {
    Run run = Run.of("tune", HOUSE, "--repeats 1 --threads 1 --decomposition value").expect(0);
    assertTrue(run.out().contains("\nUse: --decomposition value --threads 1"), run.out());
  }

  @Test
  void withNoTimeThereIsNoAdvice() {
    assertTrue(Run.of("tune", HOUSE, "--time-limit 0").expect(4).out().contains("No advice"));
  }

  @ParameterizedTest
  @CsvSource({
    "--repeats 0, --repeats must be 1 to",
    "--time-limit -1, the time limit must be",
    "--job dive --lanes 3, --lanes means nothing to --job dive",
    "--job dive --seed 3, --seed means nothing to --job dive",
    "--job sprint, 'solve, dive, propagate'",
    "--parallel-threshold -1, at least 0",
    "--threads 1 --alpha 1 --condition fixed --decomposition value, none is left to tune"
  })
  void badUsageIsRefused(String options, String cause) {
    Run run = Run.of("tune", HOUSE, options).expect(2);
    assertTrue(run.err().contains(cause), run.err());
  }

  @Test
  void aMissingFileIsNamed() {
    Run run = Run.of("tune", HOUSE, folder.resolve("gone.csv")).expect(2);
    assertTrue(run.err().contains("gone.csv"), run.err());
  }
}
