package dev.vicinity.bench.internal.minizinc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.bench.internal.minizinc.Outcome.Status;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class FreeSearchCommandTest {
  @TempDir Path folder = Path.of("");

  private final StringWriter out = new StringWriter();

  @BeforeEach
  void makeFiles() throws IOException {
    for (Instance instance : Instance.MID_SIZED) {
      for (Path file : instance.files(folder)) {
        Files.createDirectories(file.getParent());
        Files.createFile(file);
      }
    }
  }

  @Test
  void recordedRunsAreScoredAgainstEachPeerAndTheBest() throws IOException {
    record("rcpsp", Entry.OURS, false, Status.COMPLETE, 70);
    record("rcpsp", "cpsat-1", false, Status.SOLVED, 71);
    record("rcpsp", "cpsat-8", false, Status.COMPLETE, 70);
    record("multi-knapsack", Entry.OURS, true, Status.SOLVED, 5);
    record("multi-knapsack", "cpsat-1", true, Status.SOLVED, 4);
    record("multi-knapsack", "cpsat-8", true, Status.SOLVED, 6);
    assertEquals(0, run(), out.toString());
    assertPrinted("cpsat-1: of 2 models, better on 2, worse on 0 []; 1 proofs to 0");
    assertPrinted(
        "best of them: of 2 models, better on 0, worse on 1 [multi-knapsack]; 1 proofs to 1");
  }

  @Test
  void aSolutionPastAProofFailsTheRun() throws IOException {
    record("rcpsp", Entry.OURS, false, Status.COMPLETE, 70);
    record("rcpsp", "cpsat-8", false, Status.SOLVED, 69);
    assertEquals(1, run());
    assertPrinted("rcpsp: cpsat-8 contradicts Vicinity");
  }

  private void assertPrinted(String text) {
    assertTrue(out.toString().contains(text), out.toString());
  }

  private void record(String name, String side, boolean maximizing, Status status, long objective)
      throws IOException {
    Outcome outcome = new Outcome(status, OptionalLong.of(objective), 0, 1);
    new Entry(name, side, 10, maximizing, outcome, Row.Verdict.CONFIRMED)
        .appendTo(folder.resolve("record.csv"));
  }

  private int run() {
    return new CommandLine(new FreeSearchCommand())
        .setOut(new PrintWriter(out, true))
        .execute(
            "--models",
            folder.toString(),
            "--side",
            "NEITHER",
            "--record",
            folder.resolve("record.csv").toString());
  }
}
