package dev.vicinity.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs commands in a folder, with the unpacked archive and a spark-submit on the path. */
record Shell(Path folder) {
  static final Path ROOT = Path.of(System.getProperty("vicinity.root"));
  static final Path HOME = unpack();

  /** Returns what a script printed, once every command in it has succeeded. */
  String run(String script) {
    try {
      Path out = Files.createTempFile(folder, ".out", "");
      Path err = Files.createTempFile(folder, ".err", "");
      ProcessBuilder builder =
          new ProcessBuilder("bash", "-eo", "pipefail", "-c", script).directory(folder.toFile());
      Map<String, String> environment = builder.environment();
      environment.put("JAVA_HOME", System.getProperty("java.home"));
      environment.put("XDG_CACHE_HOME", HOME.resolveSibling("cache").toString());
      environment.put("VICINITY_HOME", HOME.toString());
      environment.put("VICINITY_ROOT", ROOT.toString());
      environment.put("SPARK_JARS", thirdPartyJars());
      environment.put(
          "PATH",
          HOME.resolve("bin")
              + ":"
              + Path.of(System.getProperty("java.home"), "bin")
              + ":"
              + ROOT.resolve("release/src/test/bin")
              + ":"
              + System.getenv("PATH"));
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        assertTrue(process.waitFor(3, TimeUnit.MINUTES), script);
      } finally {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
      }
      assertEquals(0, process.exitValue(), script + "\n" + Files.readString(err));
      return Files.readString(out);
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** Skips the test if a program is absent. In CI the test goes on, and fails. */
  void assumeInstalled(String program) {
    assumeTrue(
        System.getenv("VICINITY_REQUIRE_TOOLS") != null
            || !run("command -v " + program + " || true").isEmpty(),
        program + " is not installed");
  }

  /** Returns the jar of a library that the tests' own class path has. */
  static Path jarOf(String artifact) {
    return Stream.of(System.getProperty("java.class.path").split(":"))
        .filter(jar -> jar.matches(".*/" + artifact + "-\\d[^/]*\\.jar"))
        .map(Path::of)
        .findFirst()
        .orElseThrow();
  }

  /** Leaves out the project's own classes, so that Spark can only get them from the job's jar. */
  private static String thirdPartyJars() {
    return Stream.of(System.getProperty("java.class.path").split(":"))
        .filter(
            jar ->
                jar.endsWith(".jar") && !jar.matches(".*/(vicinity|picocli|fastutil|fastcsv)[^/]*"))
        .collect(Collectors.joining(":"));
  }

  private static Path unpack() {
    try {
      Path archive = Path.of(System.getProperty("vicinity.archive"));
      Path into = archive.resolveSibling("un packed");
      String script = "rm -rf \"$1\" && mkdir \"$1\" && tar -xzf \"$0\" -C \"$1\"";
      assertEquals(
          0,
          new ProcessBuilder("sh", "-c", script, archive.toString(), into.toString())
              .start()
              .waitFor());
      return into.resolve(archive.getFileName().toString().replace(".tar.gz", ""));
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
