package dev.vicinity.cli.internal;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.solver.Filtering;
import dev.vicinity.solver.SolveOptions;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The limits of a run, and how it propagates. */
final class EngineOptions {
  private static final double DEFAULT_SECONDS = 30;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Counted from process start. Default: 30, or none with --work-limit.")
  @Nullable Double timeLimit;

  @Option(
      names = "--work-limit",
      paramLabel = "N",
      description = "Stop after N units of work. A run's stats.work replays that run.")
  @Nullable Long workLimit;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: all cores. Threads change the speed, never the answer.")
  @Nullable Integer threads;

  @Option(
      names = "--decomposition",
      paramLabel = "NAME",
      description = "auto (default), global, components, neighbourhood, value or value-groups.")
  Decomposition decomposition = Decomposition.AUTO;

  @Option(
      names = "--alpha",
      paramLabel = "X",
      description = "Filter globally once a wave's subsets total X times n. Default: 2.")
  @Nullable Double alpha;

  @Option(
      names = "--filtering",
      paramLabel = "RULES",
      description = "auto (default), timetable, or energy for the energy rules as well.")
  Filtering filtering = Filtering.AUTO;

  /** Returns every setting but the time limit, refusing bad values before the file is read. */
  SolveOptions settings(CommandSpec command) {
    if (timeLimit != null && (timeLimit.isNaN() || timeLimit < 0)) {
      throw new ParameterException(
          command.commandLine(), "the time limit must be a number that is not negative");
    }
    try {
      SolveOptions options =
          SolveOptions.defaults().withDecomposition(decomposition).withFiltering(filtering);
      options = workLimit == null ? options : options.withWorkLimit(workLimit);
      options = threads == null ? options : options.withThreads(threads);
      return alpha == null ? options : options.withAlpha(alpha);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    }
  }

  /** Adds what is left of the time limit now. */
  SolveOptions withTimeLeft(SolveOptions options, Console console) {
    if (timeLimit == null && workLimit != null) {
      return options;
    }
    long millis = (long) (1000 * (timeLimit == null ? DEFAULT_SECONDS : timeLimit));
    long left = Math.max(0, millis - console.uptimeMillis().getAsLong());
    return options.withTimeLimit(Duration.ofMillis(left));
  }
}
