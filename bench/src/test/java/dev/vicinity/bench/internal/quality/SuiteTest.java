package dev.vicinity.bench.internal.quality;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuiteTest {
  @ParameterizedTest
  @CsvSource({
    "ONE_RESOURCE, 3, 0",
    "J30, 48, 0",
    "J120, 60, 0",
    "RG300, 12, 0",
    "RCPSP_MAX, 30, 10",
    "TABLE2, 8, 0",
    "JSPLIB, 19, 0",
    "TA100, 1, 0",
    "TA1000, 1, 0"
  })
  void aSetHasItsPublishedFiles(Suite suite, int count, int infeasible) throws IOException {
    Path data = Path.of(System.getProperty("vicinity.shared"), "data");
    String reason = "the benchmark data is absent: " + data;
    assertTrue(Files.isDirectory(data) || System.getenv("VICINITY_REQUIRE_TOOLS") == null, reason);
    assumeTrue(Files.isDirectory(data), reason);
    List<Known> files = suite.roster.files(data, Integer.MAX_VALUE);
    assertEquals(count, files.size());
    assertEquals(infeasible, files.stream().filter(Known::infeasible).count());
  }
}
