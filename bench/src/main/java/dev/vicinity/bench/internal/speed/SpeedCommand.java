package dev.vicinity.bench.internal.speed;

import dev.vicinity.bench.internal.fork.JvmOptions;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Measures the headline figures of speed and memory, and prints each beside its target. */
@Command(
    name = "speed",
    sortOptions = false,
    description = "Measures the dive and branch and bound beside their peers and targets.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class SpeedCommand implements Callable<Integer> {
  private static final String METHOD =
      """
      The dive: depth-first search to the first solution, input order, earliest start first.
      Timed warm, from arrays of tasks to an array of starts: model, graph and search.
      Capacity, unless given: the least at which a reference time-tabling dive never fails.
      Every dive's solution is compared with the reference's. Ratios are of medians.
      Peers: Choco 4.10.17 (SWEEP is the paper's filter), Choco 6.0.2, CP-SAT 9.15 on one worker.
      The floor: a bare loop for the narrow dive, with no model, graph, trail or checker.""";

  /** What can be measured. */
  enum Row {
    NARROW,
    WIDE,
    SEARCH,
    GROWTH,
    HEAP,
    THREADS,
    PLUGIN,
    CURVE
  }

  @Spec CommandSpec spec;

  @Option(
      names = "--rows",
      split = ",",
      paramLabel = "ROW",
      defaultValue = "narrow,wide,search,growth,heap,threads",
      description = "What to measure, of ${COMPLETION-CANDIDATES}.")
  Set<Row> rows;

  @Option(names = "--quick", description = "Uses tiny sizes, which only check the answers.")
  boolean quick;

  @Option(
      names = "--csv",
      paramLabel = "FILE",
      description = "Writes the curve as series,x,y: contender, tasks, seconds.")
  @Nullable Path csv;

  @Option(names = "--seed", description = "Seeds the instances.")
  long seed = 1;

  @Option(names = "--cap", description = "Seconds after which a peer's dive is given up.")
  int capSeconds = 10;

  @Option(names = "--curve-cap", description = "The same on the curve, which the peer then leaves.")
  int curveCapSeconds = 4;

  @Mixin JvmOptions jvms;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (capSeconds < 1 || curveCapSeconds < 1) {
      throw new ParameterException(spec.commandLine(), "a cap must be at least 1 second");
    }
    if (csv != null && !rows.contains(Row.CURVE)) {
      throw new ParameterException(spec.commandLine(), "--csv needs curve among the --rows");
    }
    Scale scale = quick ? Scale.QUICK : Scale.FULL;
    Setup setup = new Setup(scale, seed, jvms.jvm(), spec.commandLine().getOut());
    DiveRows dives = new DiveRows(setup, Duration.ofSeconds(capSeconds));
    SizeRows sizes = new SizeRows(setup);
    try (Writer points = openCsv()) {
      setup.print(METHOD);
      setup.print(jvms.describe());
      if (quick) {
        setup.print(
            "Quick: the targets are not set for these sizes, so the verdicts mean nothing.");
      }
      for (Row row : rows) {
        switch (row) {
          case NARROW -> dives.narrow();
          case WIDE -> dives.wide();
          case SEARCH -> new SearchRow(setup).run();
          case GROWTH -> sizes.growth();
          case HEAP -> sizes.heap();
          case THREADS -> dives.threads();
          case PLUGIN -> dives.plugin();
          case CURVE -> new Curve(setup, Duration.ofSeconds(curveCapSeconds), points).run();
        }
      }
    }
    return 0;
  }

  private Writer openCsv() {
    try {
      return csv == null ? Writer.nullWriter() : Files.newBufferedWriter(csv);
    } catch (IOException refused) {
      throw new ParameterException(spec.commandLine(), "cannot write " + csv, refused);
    }
  }
}
