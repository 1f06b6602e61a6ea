package dev.vicinity.bench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class DiveCommandTest {
  private final StringWriter output = new StringWriter();

  private int run(String line) {
    PrintWriter writer = new PrintWriter(output, true);
    return Bench.commandLine().setOut(writer).setErr(writer).execute(line.split(" "));
  }

  @Test
  void comparesWithSelfAndFullInChildJvms() {
    int status = run("dive --warm 0 --cold 0 --full 300 --filters sweep --jvm=-Xmx256m");
    String text = output.toString();
    assertEquals(0, status, text);
    assertTrue(text.contains("Vicinity auto against Choco 4 SELF SWEEP: "), text);
    assertTrue(text.contains("Vicinity neighbourhood against Choco 4 FULL SWEEP: "), text);
    assertFalse(text.contains("capped"), text);
  }

  @Test
  void refusesToTimeNoDives() {
    assertEquals(2, run("dive --repeats 0"));
    assertTrue(output.toString().startsWith("--repeats must be at least 1, not 0"));
  }
}
