package dev.vicinity.minizinc.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class ProcessTest {
  private static final String LAUNCHER = Outcome.MODULE.resolve("fzn-vicinity").toString();

  @TempDir Path home;

  @Test
  void aSignalPrintsTheBestSoFarAndExitsWithZero() throws IOException, InterruptedException {
    String goal = "solve :: int_search([escape], input_order, indomain_max) minimize escape;";
    Path file = Files.writeString(home.resolve("m.fzn"), Outcome.pigeons(goal));
    Process process = new Shell(home).prepare(LAUNCHER, "-v", file.toString()).start();
    try (BufferedReader log = process.errorReader()) {
      assertTrue(log.lines().anyMatch(line -> line.contains("solution 1")));
      // Process.destroy would also close the pipes.
      process.toHandle().destroy();
      assertEquals(
          "escape = 1;\n" + Outcome.SOLUTION,
          new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
      assertEquals(0, process.waitFor());
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void theStartOfTheJvmCountsAgainstTheLimit() throws IOException, InterruptedException {
    Path file = Files.writeString(home.resolve("m.fzn"), "solve satisfy;");
    assertEquals(
        "=====UNKNOWN=====\n", new Shell(home).run(LAUNCHER, "-t", "1", file.toString()).answer());
  }
}
