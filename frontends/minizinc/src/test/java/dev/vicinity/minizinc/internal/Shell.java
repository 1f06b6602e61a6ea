package dev.vicinity.minizinc.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** Runs commands from the root of the checkout, with a home folder of their own. */
record Shell(Path home) {
  static final String SOLVER = "frontends/minizinc/vicinity.msc";

  static void requireMiniZinc() {
    if (Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .noneMatch(folder -> Files.isExecutable(Path.of(folder, "minizinc")))) {
      assertFalse(System.getenv().containsKey("VICINITY_REQUIRE_TOOLS"), "minizinc is missing");
      abort("minizinc is not installed");
    }
  }

  /** The launcher gets this test's classes, so that it never starts Maven. */
  ProcessBuilder prepare(String... command) {
    ProcessBuilder process = new ProcessBuilder(command).directory(Outcome.ROOT.toFile());
    process.environment().put("HOME", home.toString());
    process.environment().put("JAVA_HOME", System.getProperty("java.home"));
    process.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    process.environment().put("VICINITY_CLASSPATH", System.getProperty("java.class.path"));
    return process;
  }

  Outcome run(String... command) throws IOException, InterruptedException {
    Path out = home.resolve("out");
    Path err = home.resolve("err");
    Process process =
        prepare(command).redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertTrue(process.waitFor(2, TimeUnit.MINUTES), "it hangs: " + String.join(" ", command));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
