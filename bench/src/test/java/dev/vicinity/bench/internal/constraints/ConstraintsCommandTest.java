package dev.vicinity.bench.internal.constraints;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.bench.internal.constraints.Heat.Score;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class ConstraintsCommandTest {
  private final StringWriter printed = new StringWriter();

  @Test
  void jmhFillsARow() {
    assertEquals(
        0,
        run(
            "--constraints=ALLDIFFERENT_FC",
            "--sizes=100",
            "--millis=5",
            "--jvm=-Djmh.ignoreLock=true"));
    String row = "ALLDIFFERENT_FC +100( +~?[0-9.]+){3}( +[0-9.]+x){2}";
    assertTrue(printed.toString().lines().anyMatch(line -> line.matches(row)), printed.toString());
  }

  @Test
  void aSizeTooSmallForABurstIsBadUsage() {
    assertEquals(2, run("--sizes=1000,5"));
    assertTrue(printed.toString().startsWith("each of --sizes must be at least 100"));
  }

  @Test
  void theTargetIsJudgedAtItsSizeAndNotAgainstAStandIn() {
    List<Score> scores =
        List.of(
            new Score(10_000, Entrant.AUTO, 4, 1000),
            new Score(10_000, Entrant.GLOBAL, 40, 1000),
            new Score(10_000, Entrant.CHOCO, 39, 1000),
            new Score(10_000, Entrant.VALUE, 2, 1000),
            new Score(10_000, Entrant.NEIGHBOURHOOD, 5, 1000),
            new Score(100_000, Entrant.AUTO, 5, 1000),
            new Score(100_000, Entrant.GLOBAL, 500, 3));
    assertEquals(
        "DIFFN 10000 4.00 40.0 39.0 10.0x met 9.75x MISSED 5.00 2.00 VALUE 2.00x",
        row(Case.DIFFN, 10_000, scores));
    assertEquals("DIFFN 100000 5.00 ~500 capped 100x", row(Case.DIFFN, 100_000, scores));
    assertTrue(row(Case.DISJUNCTIVE, 10_000, scores).contains("9.75x stand-in"));
  }

  private static String row(Case constraint, int size, List<Score> scores) {
    return Table.row(constraint, size, scores).replaceAll(" +", " ");
  }

  private int run(String... arguments) {
    PrintWriter writer = new PrintWriter(printed, true);
    return new CommandLine(new ConstraintsCommand())
        .setOut(writer)
        .setErr(writer)
        .execute(arguments);
  }
}
