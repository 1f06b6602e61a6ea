package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The published benchmark files and the shared cases, which lie outside the project. */
final class ReferenceData {
  private ReferenceData() {}

  /** Returns a set's folder. */
  static Path folder(String set) {
    return required("data", set);
  }

  /** Returns one of the small inputs that stand for a kind of fault. */
  static Path fault(String name) {
    return required("cases", "faults").resolve(name);
  }

  /** Without the folder the test is skipped, or in CI fails. */
  private static Path required(String... names) {
    Path folder = Path.of(System.getProperty("vicinity.shared"), names);
    String reason = "the reference data is absent: " + folder;
    assertTrue(
        Files.isDirectory(folder) || System.getenv("VICINITY_REQUIRE_TOOLS") == null, reason);
    assumeTrue(Files.isDirectory(folder), reason);
    return folder;
  }
}
