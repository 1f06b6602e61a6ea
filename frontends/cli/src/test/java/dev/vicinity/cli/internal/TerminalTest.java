package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTest {
  @TempDir Path folder;

  @Test
  void aTerminalGetsTheFirstRowsOfALongAnswerAndAPipeGetsThemAll() throws IOException {
    Object[] args = {"solve", Run.generated(folder, "narrow", 1_500, 0), "--minimize none"};
    List<String> piped = Run.of(args).expect(0).out().lines().toList();
    assertEquals(1_503, piped.size());
    List<String> shown = on(true, args).out().lines().toList();
    assertEquals(24, shown.size());
    assertEquals(piped.get(20).replace(" ", ""), shown.get(20).replace(" ", ""));
    assertTrue(shown.get(22).startsWith("and 1,480 more tasks; for them all"), shown.get(22));
    assertTrue(shown.get(23).startsWith("feasible: "));
    assertEquals(1_503, on(false, args).out().lines().count());
    assertEquals(1_500, on(true, args[0], args[1], args[2], "--json").column("id").size());
  }

  @Test
  void theSummaryReachesTheTerminalOnceWhereverTheAnswerGoes() {
    Path house = Run.example("house.csv");
    assertEquals("", on(true, "solve", house).err());
    assertTrue(on(false, "solve", house).err().startsWith("optimal: makespan 35 ("));
    assertTrue(on(false, "solve", house, "--json").err().startsWith("optimal: makespan 35 ("));
  }

  /** The problem is a pipe that nothing is ever written to, so each run waits for its limit. */
  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @CsvSource({
    "./vicinity, xterm, '', true",
    "\"$JAVA_HOME/bin/java\" dev.vicinity.cli.internal.Main, xterm, '', true",
    "./vicinity, dumb, '', false",
    "\"$JAVA_HOME/bin/java\" dev.vicinity.cli.internal.Main, xterm, 2>&1 | cat, false"
  })
  void onlyARealTerminalGetsProgress(String start, String kind, String pipe, boolean drawn) {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/script")), "needs script, from util-linux");
    String commands =
        "stty cols 12; mkfifo \"$PIPE\"; "
            + (start + " solve \"$PIPE\" --time-limit 2 --json " + (drawn ? ">/dev/null" : pipe));
    ProcessBuilder process = new ProcessBuilder("/usr/bin/script", "-qec", commands, "/dev/null");
    process.environment().put("SHELL", "/bin/sh");
    process.environment().put("TERM", kind);
    process.environment().put("PIPE", folder.resolve("pipe").toString());
    process.environment().put("JAVA_HOME", System.getProperty("java.home"));
    process.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    process.environment().put("VICINITY_CLASSPATH", System.getProperty("java.class.path"));
    String screen = Run.ofProcess(process.directory(Run.ROOT.toFile()), folder).out();
    assertEquals(drawn, screen.contains("\033"), screen);
    assertEquals(drawn, screen.contains("\rreading  \033[K\r\033[Kvicinity: "), screen);
    assertTrue(screen.contains("unknown"), screen);
    assertFalse(screen.substring(screen.indexOf("unknown")).contains("\033"), screen);
  }

  private static Run on(boolean outToo, Object... args) {
    return Run.in(console -> console.on(new Terminal(outToo, true, false)), args).expect(0);
  }
}
