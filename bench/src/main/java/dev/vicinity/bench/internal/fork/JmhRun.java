package dev.vicinity.bench.internal.fork;

import java.util.Collection;
import java.util.regex.Pattern;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Calls JMH from a command that prints the results itself. */
public final class JmhRun {
  private JmhRun() {}

  /**
   * Runs the benchmarks of a class in silence.
   *
   * @param settings what to call this run if it fails
   */
  public static Collection<RunResult> of(
      Class<?> benchmark, String settings, ChainedOptionsBuilder options) {
    options
        .include(Pattern.quote(benchmark.getName() + "."))
        .syncIterations(false)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    try {
      return new Runner(options.build()).run();
    } catch (RunnerException failure) {
      throw new IllegalStateException(
          benchmark.getSimpleName() + " " + settings + " failed: " + reason(failure), failure);
    }
  }

  /** JMH hands over a benchmark's exception as one that its own cause suppressed. */
  private static String reason(Throwable failure) {
    Throwable inner =
        failure.getSuppressed().length > 0 ? failure.getSuppressed()[0] : failure.getCause();
    return inner == null ? failure.toString() : reason(inner);
  }
}
