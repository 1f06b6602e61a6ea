package dev.vicinity.bench.internal.minizinc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class MiniZincCommandTest {
  @TempDir Path folder = Path.of("");

  private final StringWriter out = new StringWriter();

  @Test
  void recordedRowsAreSummedUpWithoutRunningAgain() throws IOException {
    record("rcpsp", 50, Row.Verdict.CONFIRMED);
    record("largescheduling", 800, Row.Verdict.CONFIRMED);
    record("golomb-small", 1, Row.Verdict.CONFIRMED);
    assertEquals(0, run("rcpsp,largescheduling,golomb-small"), out.toString());
    List<String> lines = out.toString().lines().toList();
    assertTrue(lines.get(4).matches(".*median of 2 models: 4\\.2.*"), out.toString());
    assertTrue(lines.get(5).matches(".*least, on rcpsp: 0\\.50.*MISSED.*"), out.toString());
    assertTrue(lines.get(6).matches(".*3,200 tasks: 8\\.0.*MISSED.*"), out.toString());
  }

  @Test
  void aRejectedAnswerFailsTheRun() throws IOException {
    record("rcpsp", 50, Row.Verdict.REJECTED);
    assertEquals(1, run("rcpsp"));
    assertTrue(out.toString().contains("WRONG or failed: rcpsp"), out.toString());
  }

  @Test
  void anUnknownNameOrAMissingFileIsBadUsage() {
    assertEquals(2, run("chess"));
    assertTrue(out.toString().contains("chess is not among"), out.toString());
    assertEquals(2, run("rcpsp"));
    assertTrue(out.toString().contains("rcpsp.mzn"), out.toString());
  }

  @Test
  void gecodeConfirmsOnlyASolutionWithItsTrueObjective() throws IOException, InterruptedException {
    Shell shell = new Shell(folder);
    try {
      shell.run(60, "", "minizinc", "--version");
    } catch (IOException absent) {
      assumeTrue(System.getenv("VICINITY_REQUIRE_TOOLS") != null, "minizinc is not installed");
      throw absent;
    }
    String model =
        """
        include "globals.mzn";
        array[1..3] of var 0..9: s;
        constraint cumulative(s, [3, 0, 2], [2, 2, 2], 3);
        solve minimize sum(s);
        """;
    List<Path> files = List.of(Files.writeString(folder.resolve("three.mzn"), model));
    Backend gecode = Backend.gecode(shell);
    Duel duel = new Duel(shell, gecode, gecode, 10);
    String answer = "s = %s;\n_objective = %d;\n----------\n";
    assertEquals(
        Row.Verdict.CONFIRMED, duel.check("three", files, answer.formatted("[0, 1, 3]", 4)));
    assertEquals(
        Row.Verdict.REJECTED, duel.check("three", files, answer.formatted("[0, 9, 3]", 11)));
    assertEquals(
        Row.Verdict.REJECTED, duel.check("three", files, answer.formatted("[0, 9, 2]", 11)));
    Row row = duel.play("three", files);
    assertEquals(Row.Verdict.CONFIRMED, row.verdict());
    assertEquals(Outcome.Status.COMPLETE, row.ours().status());
  }

  private void record(String name, long nodes, Row.Verdict verdict) throws IOException {
    for (Instance instance : Instance.ALL) {
      for (Path file : instance.name().equals(name) ? instance.files(folder) : List.<Path>of()) {
        Files.createDirectories(file.getParent());
        Files.createFile(file);
      }
    }
    Outcome ours = new Outcome(Outcome.Status.SOLVED, OptionalLong.of(7), nodes, 1);
    Outcome gecode = new Outcome(Outcome.Status.UNKNOWN, OptionalLong.empty(), 200, 2);
    new Row(name, 3, ours, gecode, verdict).appendTo(folder.resolve("record.csv"));
  }

  private int run(String only) {
    return new CommandLine(new MiniZincCommand())
        .setOut(new PrintWriter(out, true))
        .setErr(new PrintWriter(out, true))
        .execute(
            "--models",
            folder.toString(),
            "--only",
            only,
            "--record",
            folder.resolve("record.csv").toString());
  }
}
