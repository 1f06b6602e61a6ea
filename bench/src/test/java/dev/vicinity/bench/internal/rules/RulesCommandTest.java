package dev.vicinity.bench.internal.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.bench.internal.rules.Puzzle.End;
import dev.vicinity.filters.alldifferent.AllDifferent;
import dev.vicinity.filters.internal.OptionalRule;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import picocli.CommandLine;

class RulesCommandTest {
  private final StringWriter printed = new StringWriter();

  @ParameterizedTest
  @EnumSource
  void eachRuleSavesNodesOnTightInstancesAndKeepsTheAnswers(OptionalRule rule) {
    Trial trial = new Trial(rule, Family.TIGHT, 300);
    for (int seed = 1; seed <= 100 && trial.with.nodes >= trial.without.nodes; seed++) {
      trial.run(seed);
    }
    assertTrue(trial.with.nodes < trial.without.nodes);
  }

  /** Three pigeons, or four, in three holes. */
  @ParameterizedTest
  @CsvSource({"3, 100, SOLVED", "4, 100, REFUTED", "4, 2, CUT_OFF"})
  void theSearchIsCompleteWithinItsNodes(int pigeons, int nodes, End end) {
    try (Puzzle puzzle = new Puzzle(Set.of())) {
      int[] holes = new int[pigeons];
      Arrays.setAll(holes, unused -> puzzle.variable(1, 3));
      puzzle.engine.post(new AllDifferent(holes).forwardChecking());
      Puzzle.Result result = puzzle.search(nodes);
      assertEquals(end, result.end());
      assertEquals(end == End.SOLVED ? List.of(1, 2, 3) : List.of(), result.solution());
    }
  }

  @Test
  void printsTwoRowsForEachRule() {
    assertEquals(0, run("--seeds=1", "--nodes=20", "--warm-up=0"));
    assertEquals(
        2L * OptionalRule.values().length,
        printed.toString().lines().filter(line -> line.matches("\\w+ +(SPARSE|TIGHT) .*x")).count(),
        printed.toString());
  }

  @Test
  void noSeedsIsBadUsage() {
    assertEquals(2, run("--seeds=0"));
    assertTrue(printed.toString().startsWith("--seeds and --nodes must be at least 1"));
  }

  private int run(String... arguments) {
    PrintWriter writer = new PrintWriter(printed, true);
    return new CommandLine(new RulesCommand()).setOut(writer).setErr(writer).execute(arguments);
  }
}
