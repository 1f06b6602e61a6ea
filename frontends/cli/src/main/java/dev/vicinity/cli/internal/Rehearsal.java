package dev.vicinity.cli.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Goes through the usual commands in one JVM, so that the launcher can save the classes that they
 * load. A class that is not saved must be unzipped, parsed and verified at each start.
 */
public final class Rehearsal {
  /** The property that names a folder for scratch files, if the JVM also saves method profiles. */
  private static final String PROFILES = "vicinity.profiles";

  /** Enough for each improver to have a turn on a small problem. */
  private static final String WORK = "300000";

  /** Enough for the code that runs once a task to count as hot. */
  private static final String TASKS = "30000";

  private Rehearsal() {}

  /** Takes one or more small problem files, and ignores what becomes of them. */
  public static void main(String[] files) throws IOException {
    Console process = Console.ofProcess();
    // Each time limit counts from the start of its own command.
    Console console = new Console(process.out(), process.err(), () -> 0);
    for (String file : files) {
      solve(console, file, List.of());
    }
    String scratch = System.getProperty(PROFILES);
    if (scratch != null) {
      Path large = Path.of(scratch, "large.csv");
      try (Writer out = Files.newBufferedWriter(large)) {
        Console toFile = new Console(out, console.err(), console.uptimeMillis());
        Main.run(toFile, "generate", "narrow", "--tasks", TASKS);
      }
      solve(console, large.toString(), List.of("--capacity", "power=100"));
    }
    // This one comes last because it ends the process.
    Main.main(new String[] {"solve", files[0], "--time-limit", "1"});
  }

  private static void solve(Console console, String file, List<String> options) {
    for (List<String> command :
        List.of(
            List.of("solve", "--work-limit", WORK, "--time-limit", "1", "--json"),
            List.of("solve", "--minimize", "none", "--search", "input-order", "--time-limit", "1"),
            List.of("propagate"))) {
      Main.run(
          console,
          Stream.of(command, List.of(file), options).flatMap(List::stream).toArray(String[]::new));
    }
  }
}
