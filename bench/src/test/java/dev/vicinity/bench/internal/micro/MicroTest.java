package dev.vicinity.bench.internal.micro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Engine;
import dev.vicinity.graph.internal.Boxes;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.results.RunResult;
import picocli.CommandLine;

class MicroTest {
  private final StringWriter output = new StringWriter();

  @Test
  void everyBenchmarkPassesItsOwnCheck() {
    assertEquals(0, execute("--quick"), output.toString());
    List<String> checked =
        output.toString().lines().filter(line -> line.endsWith("checked")).toList();
    for (Filtering rule : Filtering.values()) {
      assertEquals(
          3, checked.stream().filter(line -> line.contains(rule + " ")).count(), rule.name());
    }
    for (Suite suite : Suite.values()) {
      assertTrue(output.toString().contains(suite.call), suite.name());
    }
  }

  @Test
  void aTimedSuiteRunsInItsOwnJvm() {
    assertEquals(
        0, execute("trail", "--millis=2", "--jvm=-XX:TieredStopAtLevel=1"), output.toString());
    String row = " +BOUND count=1000 +[0-9,]+ ns a call +[0-9,.]+ ns/change +[0-9,]+ a second";
    assertTrue(output.toString().lines().anyMatch(line -> line.matches(row)), output.toString());
  }

  @Test
  void aFailedCheckIsReportedWithItsReason() {
    Trial uneven = new Trial(ThroughputBenchmark.class, "n=100 count=7");
    Exception failure =
        assertThrows(IllegalStateException.class, () -> uneven.run(MicroCommand.once(), true));
    assertTrue(
        String.valueOf(failure.getMessage()).endsWith("count must divide n"), failure.toString());
  }

  @Test
  void wrongNeighboursAndWrongDomainsAreRefused() {
    Boxes boxes = Layout.PLANE.boxes(100);
    assertThrows(
        IllegalStateException.class,
        () -> Structure.verify((item, found) -> found.add(item), boxes));
    try (Engine engine = Removal.GAP.engine(2)) {
      engine.remove(0, Removal.GAP.value);
      assertThrows(
          IllegalStateException.class, () -> Removal.GAP.verify(engine.domains(), 2, true));
      assertThrows(
          IllegalStateException.class, () -> Removal.GAP.verify(engine.domains(), 2, false));
    }
  }

  @Test
  void theProfilerSeesTheArraysOfAGraph() {
    Allocation allocation = Allocation.calibrate(MicroCommand.profiled(5));
    Trial build = new Trial(GraphBenchmark.class, "structure=CSR layout=NARROW count=2000");
    RunResult result = build.run(MicroCommand.profiled(5), false).iterator().next();
    assertTrue(allocation.bytesACall(result) > 2000 * 100 * Integer.BYTES, allocation.row(result));
    assertTrue(allocation.row(result).contains("MISSED"));
  }

  @Test
  void badUsageIsRefused() {
    assertEquals(2, execute("--millis=0"));
    assertEquals(2, execute("nonsense"));
  }

  private int execute(String... arguments) {
    return new CommandLine(new MicroCommand())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOut(new PrintWriter(output, true))
        .setErr(new PrintWriter(output, true))
        .execute(arguments);
  }
}
