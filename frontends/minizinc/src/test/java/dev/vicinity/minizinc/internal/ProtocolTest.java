package dev.vicinity.minizinc.internal;

import static dev.vicinity.minizinc.internal.Outcome.COMPLETE;
import static dev.vicinity.minizinc.internal.Outcome.SOLUTION;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProtocolTest {
  private static final String THREE = "var 1..3: x :: output_var; var bool: hidden; solve satisfy;";
  private static final String CLIMB =
      """
      var 1..3: x :: output_var;
      solve :: int_search([x], input_order, indomain_min, complete) maximize x;
      """;

  @Test
  void satisfactionPrintsAsManySolutionsAsAsked() {
    assertEquals(solutions(1), Outcome.of(THREE).answer());
    assertEquals(solutions(1), Outcome.of(THREE, "-i").answer());
    assertEquals(solutions(1, 2), Outcome.of(THREE, "-a", "-n", "2").answer());
    assertEquals(solutions(1, 2, 3) + COMPLETE, Outcome.of(THREE, "-n", "9").answer());
    assertEquals(solutions(1, 2, 3) + COMPLETE, Outcome.of(THREE, "-n", "0").answer());
    assertEquals(solutions(1, 2, 3) + COMPLETE, Outcome.of(THREE, "-a", "-f").answer());
    assertEquals(1, Outcome.of(THREE, "-f", "-p", "2", "-r", "-7").solutions());
  }

  @Test
  void optimisationPrintsTheBestOrEachBetterSolution() {
    assertEquals(solutions(3) + COMPLETE, Outcome.of(CLIMB).answer());
    assertEquals(solutions(3) + COMPLETE, Outcome.of(CLIMB, "-f").answer());
    assertEquals(solutions(1, 2, 3) + COMPLETE, Outcome.of(CLIMB, "-i").answer());
    assertEquals(solutions(1, 2, 3) + COMPLETE, Outcome.of(CLIMB, "-a").answer());
    assertEquals(SOLUTION + COMPLETE, Outcome.of("solve maximize 4;").answer());
  }

  @Test
  void booleansConstantsAndEmptyArraysPrintInMiniZincsSyntax() {
    String text =
        """
        var bool: b :: output_var = true;
        array [1..2] of var bool: a :: output_array([-1..0]) = [b, false];
        array [1..0] of var int: none :: output_array([1..0, 1..3]) = [];
        solve satisfy;
        """;
    assertEquals(
        "b = true;\na = array1d(-1..0, [true, false]);\nnone = array2d(1..0, 1..3, []);\n"
            + SOLUTION,
        Outcome.of(text).answer());
  }

  @Test
  void statisticsGiveTheObjectiveInTheModelsOwnDirection() {
    Outcome run = Outcome.of(CLIMB, "-s", "-v");
    assertEquals("3", run.statistic("objective"));
    assertEquals("3", run.statistic("objectiveBound"));
    assertEquals("3", run.statistic("solutions"));
    assertTrue(Long.parseLong(run.statistic("nodes")) >= Long.parseLong(run.statistic("failures")));
    assertTrue(run.statistic("initTime").matches("\\d+\\.\\d{6}"));
    assertTrue(run.statistic("solveTime").matches("\\d+\\.\\d{6}"));
    assertTrue(run.out().endsWith("%%%mzn-stat-end\n"));
    assertTrue(run.err().contains("the search is complete"), run.err());
  }

  @Test
  void aTimeOutIsUnknownAndNoError() {
    String text = Outcome.pigeons("constraint int_eq(escape, 0); solve satisfy;");
    assertEquals("=====UNKNOWN=====\n", Outcome.of(text, "-t", "50").answer());
    assertEquals("=====UNKNOWN=====\n", Outcome.of(text, "-t", "50", "-a").answer());
  }

  @Test
  void eachSolutionIsFlushed() {
    List<String> flushed = new ArrayList<>();
    StringWriter out =
        new StringWriter() {
          @Override
          public void flush() {
            flushed.add(toString());
            getBuffer().setLength(0);
          }
        };
    String file = Outcome.MODULE.resolve("src/main/rehearsal/variety.fzn").toString();
    assertEquals(0, Main.run(out, Writer.nullWriter(), "-n", "2", file));
    assertEquals(2, flushed.stream().filter(text -> text.endsWith(SOLUTION)).count());
  }

  /** The two variables cannot both move off their least values, so the first chosen shows. */
  @ParameterizedTest
  @CsvSource({
    "input_order, indomain_max, 5, 2",
    "first_fail, indomain_max, 0, 9",
    "anti_first_fail, indomain_max, 5, 2",
    "smallest, indomain_max, 5, 2",
    "largest, indomain_max, 0, 9",
    "max_regret, indomain_max, 0, 9",
    "most_constrained, indomain_max, 0, 9",
    "input_order, indomain, 0, 2",
    "input_order, indomain_split, 0, 2",
    "input_order, indomain_reverse_split, 5, 2",
    "input_order, indomain_interval, 0, 2",
    "input_order, indomain_median, 1, 2",
    "input_order, indomain_middle, 2, 2"
  })
  void theAnnotationDecidesTheFirstSolution(String variable, String value, int x, int y) {
    String text =
        """
        var {%s}: x :: output_var;
        var {2, 9}: y :: output_var;
        constraint int_lin_le([1, 1], [x, y], 9);
        solve :: seq_search([seq_search([]), int_search([x, 7, y], %s, %s, complete)]) satisfy;
        """
            .formatted(value.endsWith("middle") ? "0, 1, 2, 5" : "0, 1, 5", variable, value);
    assertEquals(
        new Outcome(0, "x = %d;\ny = %d;\n".formatted(x, y) + SOLUTION, ""), Outcome.of(text));
  }

  @Test
  void anUnknownAnnotationGetsOneWarning() {
    Outcome run = Outcome.of("solve :: own_search(1.5, 9) :: own_search satisfy;");
    assertEquals(
        new Outcome(0, SOLUTION, "warning: m.fzn:1:10: the annotation own_search is ignored\n"),
        run);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-x m",
        "m -t",
        "-t soon m",
        "-p 0 m",
        "-n -1 m",
        "-a",
        "m n",
        "--lanes 0 m",
        "--lanes 1025 m"
      })
  void aBadCommandLineIsOneLine(String line) {
    Outcome run = Outcome.ofCommand(line.split(" "));
    assertEquals(2, run.status());
    assertEquals("", run.out());
    assertTrue(run.err().matches("error: .*; -h lists the options\n"), run.err());
  }

  private static String solutions(int... values) {
    StringBuilder text = new StringBuilder();
    for (int value : values) {
      text.append("x = ").append(value).append(";\n").append(SOLUTION);
    }
    return text.toString();
  }
}
