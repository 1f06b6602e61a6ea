package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The published benchmark files, which lie outside the project. */
final class ReferenceData {
  private ReferenceData() {}

  /** Returns a set's folder. Without it the test is skipped, or in CI fails. */
  static Path folder(String set) {
    Path folder = Path.of(System.getProperty("vicinity.shared"), "data", set);
    String reason = "the benchmark data is absent: " + folder;
    assertTrue(
        Files.isDirectory(folder) || System.getenv("VICINITY_REQUIRE_TOOLS") == null, reason);
    assumeTrue(Files.isDirectory(folder), reason);
    return folder;
  }
}
