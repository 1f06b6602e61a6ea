package dev.vicinity.bench.internal.agreement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class AgreementTest {
  @Test
  void theSolversAgreeOnTheFirstModels() {
    String output = run(0, "--count", "30", "--seconds", "60");
    assertTrue(output.contains("     0  they disagree") && output.contains("30 models"), output);
  }

  @Test
  void refusesACountOfZero() {
    assertTrue(run(2, "--count", "0").contains("must be above 0"));
  }

  /** A cost of -1 is no solution, and a bound of -1 a refutation. */
  @ParameterizedTest
  @CsvSource({
    "100, 100, 100, 100, SAME_OPTIMUM",
    "-1, -1, -1, -1, BOTH_REFUTE",
    "101, 101, 100, 100, DISAGREEMENT",
    "99, 90, 100, 100, DISAGREEMENT",
    "110, 101, 100, 90, DISAGREEMENT",
    "-1, -1, 100, 90, DISAGREEMENT",
    "100, 90, -1, -1, DISAGREEMENT",
    "102, 90, 100, 100, CLOSE",
    "103, 90, 100, 100, GAP",
    "-1, 90, 100, 100, GAP",
    "-1, 90, -1, -1, UNREFUTED",
    "100, 100, 105, 90, OURS_ALONE",
    "100, 90, 105, 90, OPEN"
  })
  void judgesTwoAnswers(long cost, long bound, long peerCost, long peerBound, Verdict expected) {
    assertEquals(expected, Verdict.of(answer(cost, bound), answer(peerCost, peerBound)));
  }

  /** Two jobs of length 2 share a crew of 2, of whom one is away in [5, 7). */
  @ParameterizedTest
  @CsvSource({
    "0, 0, 2, ''",
    "0, 4, 6, ''",
    "4, 4, 6, breaks Pool",
    "1, 0, 3, breaks Link",
    "0, 1, 2, is called 2"
  })
  void checksASolution(int first, int second, long claimed, String fault) {
    Scenario scenario = new Scenario();
    scenario.horizon = 20;
    int one = scenario.variable(1, 1);
    int two = scenario.variable(2, 2);
    for (int job = 0; job < 2; job++) {
      scenario.jobs.add(
          new Scenario.Job(
              scenario.variable(0, 20), two, scenario.variable(0, 20), one, Scenario.NONE));
    }
    scenario.links.add(new Scenario.Link(0, false, 0, 1));
    scenario.pools.add(
        new Scenario.Pool(
            2,
            List.of(new Scenario.Shift(5, 7, 1)),
            List.of(new Scenario.Use(0, one), new Scenario.Use(1, one))));
    int[] values = {1, 2, first, first + 2, second, second + 2};
    String found = Answer.of(scenario, values, claimed, 0, 0).fault();
    assertTrue(fault.isEmpty() ? found.isEmpty() : found.contains(fault), found);
  }

  private static Answer answer(long cost, long bound) {
    return new Answer(
        cost < 0 ? OptionalLong.empty() : OptionalLong.of(cost),
        bound < 0 ? Answer.REFUTED : bound,
        "",
        0);
  }

  private static String run(int status, String... arguments) {
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output, true);
    assertEquals(
        status,
        new CommandLine(new AgreementCommand()).setOut(writer).setErr(writer).execute(arguments),
        output::toString);
    return output.toString();
  }
}
