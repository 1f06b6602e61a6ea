package dev.vicinity.cli.internal;

import dev.vicinity.solver.SolveOptions;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The limits of a run. */
final class LimitOptions {
  private static final double DEFAULT_SECONDS = 30;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description =
          "Counted from process start, or in a batch from each instance's."
              + " Default: 30, or none with --work-limit.")
  @Nullable Double timeLimit;

  @Option(
      names = "--work-limit",
      paramLabel = "N",
      description = "Stop after N units of work. A run's stats.work replays that run.")
  @Nullable Long workLimit;

  /** Adds the work limit, and refuses a bad value of either limit before the file is read. */
  SolveOptions withWorkLimit(SolveOptions options, CommandSpec command) {
    if (timeLimit != null && (timeLimit.isNaN() || timeLimit < 0)) {
      throw new ParameterException(
          command.commandLine(), "the time limit must be a number that is not negative");
    }
    try {
      return workLimit == null ? options : options.withWorkLimit(workLimit);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    }
  }

  /** Adds what is left of the time limit now, less a reserve. */
  SolveOptions withTimeLeft(SolveOptions options, Console console, long reserveMillis) {
    long left = millisLeft(console);
    return left == Long.MAX_VALUE
        ? options
        : options.withTimeLimit(Duration.ofMillis(Math.max(0, left - reserveMillis)));
  }

  /** Returns what is left of the time limit now, or {@link Long#MAX_VALUE} if there is none. */
  long millisLeft(Console console) {
    long millis = millis();
    return millis == Long.MAX_VALUE
        ? millis
        : Math.max(0, millis - console.uptimeMillis().getAsLong());
  }

  /** Returns the whole time limit, or {@link Long#MAX_VALUE} if there is none. */
  long millis() {
    if (timeLimit == null && workLimit != null) {
      return Long.MAX_VALUE;
    }
    return (long) (1000 * (timeLimit == null ? DEFAULT_SECONDS : timeLimit));
  }
}
