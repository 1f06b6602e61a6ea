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

class PublishedPackingsTest {
  @TestFactory
  Stream<DynamicTest> everyPackingIsValidAndWithinItsPublishedBounds() throws IOException {
    return everyFileIn("packing");
  }

  @TestFactory
  Stream<DynamicTest> everyColouringIsValidAndWithinItsPublishedBounds() throws IOException {
    return everyFileIn("coloring");
  }

  private static Stream<DynamicTest> everyFileIn(String name) throws IOException {
    Path folder = ReferenceData.folder(name);
    Path table = folder.resolve("bounds.csv");
    Map<Path, List<String>> bounds =
        Files.readAllLines(table).stream()
            .map(line -> List.of(line.split(",", -1)))
            .collect(Collectors.toMap(row -> folder.resolve(row.get(0)), row -> row));
    List<Path> files;
    try (Stream<Path> all = Files.walk(folder)) {
      files = all.filter(Files::isRegularFile).filter(file -> !file.equals(table)).toList();
    }
    assertFalse(files.isEmpty());
    return files.stream()
        .sorted()
        .map(file -> DynamicTest.dynamicTest("" + file, () -> check(file, bounds.get(file))));
  }

  private static void check(Path file, List<String> published) throws IOException {
    Map<String, String> json =
        Run.of("solve", file, "--json --work-limit 1600000").expect(0).json();
    long cost = Packings.check(file, json);
    long bound = Long.parseLong(json.get("/bound"));
    String claim = file + " costs " + cost + " with the bound " + bound;
    assertEquals("" + cost, json.get("/objective"), claim);
    assertTrue(0 < bound && bound <= cost, claim);
    assertEquals(bound == cost ? "optimal" : "feasible", json.get("/status"), claim);
    if (!published.get(1).isEmpty()) {
      assertTrue(cost >= Long.parseLong(published.get(1)), claim);
      assertTrue(bound <= Long.parseLong(published.get(2)), claim);
    }
  }
}
