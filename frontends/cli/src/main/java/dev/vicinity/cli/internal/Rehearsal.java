package dev.vicinity.cli.internal;

import java.util.List;

/**
 * Goes through the usual commands in one JVM, so that the launcher can archive the classes that
 * they load. A class that is not in the archive must be unzipped, parsed and verified at each
 * start.
 */
public final class Rehearsal {
  /** Enough for each improver to have a turn on a small problem. */
  private static final String WORK = "300000";

  private Rehearsal() {}

  /** Takes small problem files, and ignores what becomes of them. */
  public static void main(String[] files) {
    Console console = Console.ofProcess();
    for (String file : files) {
      for (List<String> command :
          List.of(
              List.of("solve", file, "--work-limit", WORK, "--time-limit", "1", "--json"),
              List.of(
                  "solve",
                  file,
                  "--minimize",
                  "none",
                  "--search",
                  "input-order",
                  "--time-limit",
                  "1"),
              List.of("propagate", file))) {
        Main.run(console, command.toArray(new String[0]));
      }
    }
  }
}
