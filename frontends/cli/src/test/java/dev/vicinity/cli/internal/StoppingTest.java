package dev.vicinity.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
    // Nobody reads the answer, which is larger than a pipe holds, so one signal is not enough.
    Path problem = Run.generated(folder, "narrow", 20_000, 0);
    Process process = start(Redirect.PIPE, "solve", "" + problem, "--minimize", "none", "--json");
    assertEquals('{', process.getInputStream().read());
    signal(process, "TERM");
    awaitNote("stopping");
    signal(process, "TERM");
    assertEquals(143, status(process));
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "propagate"})
  void theTimeLimitHoldsWhileReading(String command) throws Exception {
    Path page = folder.resolve("page.html");
    assertEquals(
        4,
        status(start(command, "/dev/stdin", "--time-limit", "0.1", "--json", "--html", "" + page)));
    assertTrue(Files.readString(folder.resolve("out")).startsWith("{\"status\":\"unknown\""));
    assertTrue(Files.readString(page).contains("</html>"));
  }

  @Test
  void theTimeLimitHoldsWhileTuneIsReading() throws Exception {
    assertEquals(4, status(start("tune", "/dev/stdin", "--time-limit", "1.5")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "propagate"})
  void aSignalEndsTheReadingOfAStalledPipe(String command) throws Exception {
    Process process = start(command, "/dev/stdin", "--time-limit", "999");
    // More than a pipe holds, so the command has begun to read once this returns.
    process.getOutputStream().write(("id,duration\n" + "\n".repeat(1 << 18)).getBytes(UTF_8));
    process.getOutputStream().flush();
    signal(process, "TERM");
    assertEquals(4, status(process));
    awaitNote("stopped before the file had been read");
  }

  @Test
  void aStopBeforeTheEarlierAnswerIsLoadedLeavesTheOutputAlone() throws Exception {
    Path best = Files.writeString(folder.resolve("best.json"), "precious");
    Process process =
        start("solve", "" + hardProblem(), "--start-from", "/dev/stdin", "--output", "" + best);
    awaitNote("unused columns");
    signal(process, "TERM");
    assertEquals(4, status(process));
    assertEquals("precious", Files.readString(best));
    awaitNote("stopped before this answer had been loaded");
    awaitNote("left as it was");
  }

  private void savesOn(String signal) throws Exception {
    Path problem = hardProblem();
    Path saved = folder.resolve("saved.json");
    Run.of("solve", problem, "--minimize none --output", saved).expect(0);
    Path best = folder.resolve("best.json");
    Process process =
        start(
            "solve",
            "" + problem,
            "--html",
            "" + folder.resolve("page.html"),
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
    assertTrue(Files.readString(folder.resolve("page.html")).contains("</html>"));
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

  private Process start(String... args) throws IOException {
    return start(Redirect.to(folder.resolve("out").toFile()), args);
  }

  private Process start(Redirect out, String... args) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, Main.class.getName()));
    command.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().clear();
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    builder.redirectOutput(out);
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
