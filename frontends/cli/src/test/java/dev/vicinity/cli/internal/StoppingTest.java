package dev.vicinity.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Signals and limits, in real processes. One that reads its open standard input waits for ever. */
@EnabledOnOs(OS.LINUX)
class StoppingTest {
  private final List<Process> started = new ArrayList<>();

  @TempDir Path folder;

  @AfterEach
  void endProcesses() {
    started.forEach(Process::destroyForcibly);
  }

  @Test
  void sigtermSavesTheBestSoFar() throws Exception {
    savesOn("TERM");
  }

  @Test
  void controlCSavesTheBestSoFar() throws Exception {
    assumeFalse(
        Files.readAllLines(Path.of("/proc/self/status")).stream()
            .anyMatch(line -> line.matches("SigIgn:.*[2367abef]")),
        "a background job ignores SIGINT, and so do its children");
    savesOn("INT");
  }

  @Test
  void aSecondSignalEndsTheProcess() throws Exception {
    Process process = solve(hardProblem().toString(), "--start-from", "/dev/stdin");
    awaitNote("unused columns");
    signal(process, "TERM");
    awaitNote("stopping");
    signal(process, "TERM");
    assertEquals(143, status(process));
  }

  @Test
  void theTimeLimitHoldsWhileReading() throws Exception {
    assertEquals(4, status(solve("/dev/stdin", "--time-limit", "0.1", "--json")));
    assertTrue(Files.readString(folder.resolve("out")).startsWith("{\"status\":\"unknown\""));
  }

  private void savesOn(String signal) throws Exception {
    Path problem = hardProblem();
    Path saved = folder.resolve("saved.json");
    Run.of("solve", problem, "--minimize none --output", saved).expect(0);
    Path best = folder.resolve("best.json");
    Process process =
        solve(
            "" + problem,
            "--start-from",
            "" + saved,
            "--output",
            "" + best,
            "--json",
            "--time-limit",
            "999");
    awaitNote("unused columns");
    signal(process, signal);
    assertEquals(0, status(process));
    assertEquals(Files.readString(best), Files.readString(folder.resolve("out")));
    assertEquals(2, Files.readAllLines(folder.resolve("err")).size());
    Run.of("check", problem, best).expect(0);
  }

  private Path hardProblem() throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("id,duration,a,b,c,note\ncapacity,,20,20,20,\n");
    for (int task = 0; task < 300; task++) {
      text.append(task);
      random.ints(4, 1, 14).forEach(value -> text.append(',').append(value));
      text.append(",x\n");
    }
    return Files.writeString(folder.resolve("hard.csv"), text, UTF_8);
  }

  private Process solve(String... args) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, Main.class.getName(), "solve"));
    command.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().clear();
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    builder.redirectOutput(folder.resolve("out").toFile());
    Process process = builder.redirectError(folder.resolve("err").toFile()).start();
    started.add(process);
    return process;
  }

  private void awaitNote(String words) throws Exception {
    for (int tries = 0; !Files.readString(folder.resolve("err")).contains(words); tries++) {
      assertTrue(tries < 3000, "no note with: " + words);
      Thread.sleep(20);
    }
  }

  private static void signal(Process process, String name) throws Exception {
    assertEquals(
        0, status(new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start()));
  }

  private static int status(Process process) throws InterruptedException {
    assertTrue(process.waitFor(1, TimeUnit.MINUTES), "the process did not end");
    return process.exitValue();
  }
}
