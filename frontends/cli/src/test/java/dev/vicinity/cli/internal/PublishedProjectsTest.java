package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class PublishedProjectsTest {
  @TestFactory
  Stream<DynamicTest> everyProjectGetsAValidScheduleWithinItsPublishedBounds() throws IOException {
    Path data = ReferenceData.folder("rcpsp");
    Map<Path, String[]> bounds =
        Files.readAllLines(data.resolve("bounds.csv")).stream()
            .map(line -> line.split(",", -1))
            .collect(Collectors.toMap(row -> data.resolve(row[0]), row -> row));
    List<Path> files;
    try (Stream<Path> all = Files.walk(data)) {
      files = all.filter(file -> file.toString().matches(".*\\.(sm|rcp)")).sorted().toList();
    }
    assertFalse(files.isEmpty());
    return files.stream()
        .map(file -> DynamicTest.dynamicTest("" + file, () -> check(file, bounds.get(file))));
  }

  private static void check(Path file, String[] published) throws IOException {
    Run run = Run.of("solve", file, "--json --work-limit 20000").expect(0);
    int makespan = new Project(file).check(run);
    long bound = run.number("/bound");
    assertEquals(makespan, run.number("/objective"), "" + file);
    assertTrue(makespan >= Integer.parseInt(published[1]), file + " ends at " + makespan);
    assertTrue(bound <= Integer.parseInt(published[2]), file + " claims the bound " + bound);
    assertEquals(bound == makespan ? "optimal" : "feasible", run.json().get("/status"));
  }
}
