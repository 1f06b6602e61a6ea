package dev.vicinity.cli.internal;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.solver.Filtering;
import dev.vicinity.solver.SolveOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** How a run propagates. An option that is not given is null, and left to the solver. */
final class EngineOptions {
  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: all cores. Threads change the speed, never the answer.")
  @Nullable Integer threads;

  @Option(
      names = "--parallel-threshold",
      paramLabel = "N",
      description = "Keep a wave of up to about N tasks on one thread. Default: 2048.")
  @Nullable Integer parallelThreshold;

  @Option(
      names = "--decomposition",
      paramLabel = "NAME",
      description = "auto (default), global, components, neighbourhood, value or value-groups.")
  @Nullable Decomposition decomposition;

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

  /** Returns the settings, refusing bad values before the file is read. */
  SolveOptions settings(CommandSpec command) {
    if (parallelThreshold != null && parallelThreshold < 0) {
      throw new ParameterException(
          command.commandLine(),
          "the parallel threshold must be at least 0, not " + parallelThreshold);
    }
    try {
      SolveOptions options = SolveOptions.defaults().withFiltering(filtering);
      options = decomposition == null ? options : options.withDecomposition(decomposition);
      options = threads == null ? options : options.withThreads(threads);
      options = alpha == null ? options : options.withAlpha(alpha);
      return parallelThreshold == null ? options : options.withInlineThreshold(parallelThreshold);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    }
  }
}
