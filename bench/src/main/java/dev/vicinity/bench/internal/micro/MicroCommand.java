package dev.vicinity.bench.internal.micro;

import java.io.PrintWriter;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs the JMH suites briefly, and prints a line for each benchmark. */
@Command(
    name = "micro",
    sortOptions = false,
    description = "Times the parts of the engine under JMH, or counts what propagation allocates.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class MicroCommand implements Callable<Integer> {
  private static final int ITERATIONS = 3;
  private static final int WARM_UP_FACTOR = 5;

  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "SUITE",
      description =
          "Any of ${COMPLETION-CANDIDATES}. Without one, all but ALLOCATION, which --quick adds.")
  @Nullable List<Suite> suites;

  @Option(names = "--quick", description = "Runs each benchmark once at a tiny size, to check it.")
  boolean quick;

  @Option(
      names = "--millis",
      description =
          "The length of an iteration, halved for ALLOCATION. Three follow a warm-up of five.")
  int millis = 180;

  @Option(
      names = "--jvm",
      split = " ",
      defaultValue = "-XX:+UseParallelGC -Xms1g -Xmx1g",
      description = "The flags of each timed benchmark's JVM.")
  List<String> flags;

  @Override
  public Integer call() {
    if (millis < 2) {
      throw new ParameterException(
          spec.commandLine(), "--millis must be at least 2, not " + millis);
    }
    PrintWriter out = spec.commandLine().getOut();
    out.printf(
        "Java %s, %d cores%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
    for (Suite suite : chosen()) {
      out.printf("%n%s: a call is %s%n", suite.name().toLowerCase(Locale.ROOT), suite.call);
      if (quick) {
        run(suite, MicroCommand::once, result -> "checked");
      } else if (suite == Suite.ALLOCATION) {
        Allocation allocation = Allocation.calibrate(profiled(millis / 2));
        out.printf(
            "Bytes a %s on all threads, in the best iteration, less the %.0f an iteration of JMH itself.%n",
            suite.unit, allocation.harnessBytes());
        run(suite, () -> profiled(millis / 2), allocation::row);
      } else {
        run(suite, this::forked, result -> rates(result, suite.unit));
      }
    }
    return 0;
  }

  private Set<Suite> chosen() {
    if (suites != null) {
      return EnumSet.copyOf(suites);
    }
    return quick ? EnumSet.allOf(Suite.class) : EnumSet.complementOf(EnumSet.of(Suite.ALLOCATION));
  }

  private void run(
      Suite suite, Supplier<ChainedOptionsBuilder> options, Function<RunResult, String> row) {
    for (Trial trial : suite.trials()) {
      for (RunResult result : trial.run(options.get(), quick)) {
        spec.commandLine().getOut().printf("  %-46s %s%n", Trial.label(result), row.apply(result));
      }
    }
  }

  private static String rates(RunResult result, String unit) {
    String count = result.getParams().getParam("count");
    double nanos = result.getPrimaryResult().getScore();
    double each = count == null ? nanos : nanos / Integer.parseInt(count);
    return String.format(
        Locale.ROOT,
        "%,13.0f ns a call %,13.1f ns/%s %,13.0f a second",
        nanos,
        each,
        unit,
        1e9 / each);
  }

  private ChainedOptionsBuilder forked() {
    return iterations(millis).forks(1).jvmArgs(flags.toArray(String[]::new));
  }

  /** In this JVM, which is quicker. Code compiled for all rules at once hides no allocation. */
  static ChainedOptionsBuilder profiled(int millis) {
    return iterations(millis).forks(0).addProfiler(GCProfiler.class);
  }

  static ChainedOptionsBuilder once() {
    return new OptionsBuilder()
        .forks(0)
        .mode(Mode.SingleShotTime)
        .warmupIterations(0)
        .measurementIterations(1);
  }

  private static ChainedOptionsBuilder iterations(int millis) {
    return new OptionsBuilder()
        .warmupIterations(1)
        .warmupTime(TimeValue.milliseconds((long) WARM_UP_FACTOR * millis))
        .measurementIterations(ITERATIONS)
        .measurementTime(TimeValue.milliseconds(millis));
  }
}
