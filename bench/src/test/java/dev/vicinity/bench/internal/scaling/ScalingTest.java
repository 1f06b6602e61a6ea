package dev.vicinity.bench.internal.scaling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.bench.internal.scaling.Lap.Lane;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class ScalingTest {
  private static final EngineOptions ONE_THREAD = EngineOptions.defaults().withThreads(1);

  private final StringWriter printed = new StringWriter();

  @Test
  void theCommandReportsAndWritesItsSeries(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("points.csv");
    int status =
        run(
            "--parts=COLD_ROOT,BATCH",
            "--workloads=TIGHT",
            "--tasks=500",
            "--changes=20",
            "--repeats=1",
            "--cold-repeats=1",
            "--jvm=-XX:TieredStopAtLevel=1",
            "--csv=" + file);
    assertEquals(0, status, printed.toString());
    assertTrue(printed.toString().contains("tight batch: 20 changes"), printed.toString());
    assertFalse(printed.toString().contains("target 1."), "targets hold at their own sizes");
    assertEquals(
        "series,x;cold root measured,1;cold root measured,2;batch measured,1;batch measured,2;"
            + "batch projected,1;batch projected,2;batch projected,4;batch projected,8;"
            + "batch projected,16;batch projected,32;batch projected,64",
        Files.readAllLines(file).stream()
            .map(line -> line.replace("tight ", ""))
            .map(line -> line.replaceFirst(",(y|\\d+\\.\\d+)$", ""))
            .collect(Collectors.joining(";")));
  }

  @Test
  void badUsageIsRefusedBeforeAnythingRuns(@TempDir Path folder) {
    assertEquals(2, run("--repeats=0"));
    assertTrue(printed.toString().startsWith("--repeats must be at least 1, not 0"));
    assertEquals(2, run("--csv=" + folder.resolve("absent/points.csv")));
    assertTrue(printed.toString().contains("cannot write"));
    assertEquals(2, run("--beside=" + folder));
    assertTrue(printed.toString().contains("run mvn compile there"));
  }

  @Test
  void bothRulesReachOneFixpointInEveryLane() {
    Set<Long> digests = new HashSet<>();
    for (int changes : new int[] {0, 100}) {
      List<Lap> laps = new ArrayList<>();
      laps.addAll(new Track(Workload.TIGHT, 3000, changes, 1).run(List.of(Lane.values())));
      laps.addAll(new Track(Workload.STATELESS, 12_000, changes, 1).run(List.of(Lane.values())));
      laps.forEach(lap -> digests.add(lap.digest()));
      Lap logged = laps.get(laps.size() - 1);
      assertTrue(changes > 0 || !logged.shared().isEmpty(), "the root has a wave to share");
      assertEquals(logged, Lap.parse(logged.line()));
    }
    assertEquals(2, digests.size(), "one for the root, and one after the batch");
  }

  @Test
  void everyWorkloadReachesTheSameDomainsInEveryLane() {
    for (Workload workload : Workload.values()) {
      for (int changes : new int[] {0, 100}) {
        List<Lap> laps = new Track(workload, 2500, changes, 1).run(List.of(Lane.values()));
        assertEquals(1, laps.stream().mapToLong(Lap::digest).distinct().count(), workload.name());
      }
    }
  }

  @Test
  void aBatchThatLosesAChangeIsRefused() {
    try (Engine engine = new Plant(1000, 1, false).post(ONE_THREAD)) {
      Changes changes = new Changes(engine, 50, 1);
      changes.apply(engine, 0, 49);
      Plant.settle(engine);
      assertThrows(IllegalStateException.class, () -> changes.requireReached(engine));
      changes.send(engine.inbox(), 49, 50);
      Plant.settle(engine);
      changes.requireReached(engine);
    }
  }

  @Test
  void aProjectionIsBoundByTheSerialTimeAndTheLongestJobs() {
    Lap lap =
        new Lap(Lane.LOGGED, 1, 1000, 0, List.of(new Lap.Wave(600, 50), new Lap.Wave(300, 200)));
    assertEquals(1000.0 / (100 + 300 + 200 + 20), lap.projectedSpeedUp(2, 10), 1e-9);
    assertEquals(1000.0 / (100 + 50 + 200 + 20), lap.projectedSpeedUp(64, 10), 1e-9);
  }

  @Test
  void theRatioIsOfMediansAndNeedsEqualDomains() {
    List<Lap> laps =
        List.of(
            lap(Lane.ONE, 150, 7),
            lap(Lane.ONE, 900, 7),
            lap(Lane.ONE, 140, 7),
            lap(Lane.TWO, 100, 7));
    Comparison comparison = new Comparison("root", laps);
    assertTrue(
        comparison.report(OptionalDouble.of(1.3), 0).get(2).endsWith("1.50x, target 1.3x: met"));
    assertTrue(comparison.report(OptionalDouble.of(1.7), 0).get(2).endsWith("MISSED"));
    List<Lap> unequal = List.of(lap(Lane.ONE, 1, 7), lap(Lane.TWO, 1, 8));
    assertThrows(IllegalStateException.class, () -> new Comparison("root", unequal));
  }

  @Test
  void theIdleWatchFindsThePoolAndNoThreadAfterClose() throws InterruptedException {
    Rest rest = Rest.measure(1, 1);
    assertEquals(1, rest.threads());
    assertEquals(0, rest.left());
    assertEquals(
        2, new Rest(1, 0, 5, 1).report(1).stream().filter(line -> line.endsWith("MISSED")).count());
  }

  private static Lap lap(Lane lane, long nanos, long digest) {
    return new Lap(lane, 1, nanos, digest, List.of());
  }

  private int run(String... arguments) {
    PrintWriter writer = new PrintWriter(printed, true);
    CommandLine command = new CommandLine(new ScalingCommand());
    return command.setOut(writer).setErr(writer).execute(arguments);
  }
}
