package dev.vicinity.cli.internal;

import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.write.Report;
import dev.vicinity.solver.SolveOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A command that reads a problem, runs the solver on it, and delivers a report. */
abstract class FileCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "FILE", description = "The problem. It may be gzipped.")
  Path file = Path.of("");

  @Mixin final InputOptions input = new InputOptions();
  @Mixin final OutputOptions output = new OutputOptions();
  @Mixin final LimitOptions limits = new LimitOptions();
  @Mixin final EngineOptions engine = new EngineOptions();

  final Console console;

  FileCommand(Console console) {
    this.console = console;
  }

  abstract Goal goal();

  /** Returns the answer to start from, which is the one input that --output may replace. */
  @Nullable Path earlierAnswer() {
    return null;
  }

  /** Whether small inputs are read to the end even when the run has been told to stop. */
  abstract boolean finishesSmallInputs();

  /**
   * Ask for the options, by the number of rows, once the model is built, since they hold the time
   * that is then left.
   */
  abstract Report run(
      Instance instance,
      IntFunction<SolveOptions> options,
      double readSeconds,
      Patience patience,
      Progress progress);

  @Override
  public final Integer call() {
    SolveOptions settings =
        limits.withWorkLimit(engine.settings(spec), spec).withCancellation(console.interrupted());
    Path earlier = earlierAnswer();
    List<Path> inputs = new ArrayList<>(input.otherInputs());
    inputs.add(file);
    output.check(inputs, earlier);
    if (earlier != null) {
      inputs.add(earlier);
    }
    Patience patience =
        new Patience(console, limits.millisLeft(console), inputs, finishesSmallInputs());
    Progress progress = new Progress(console.uptimeMillis());
    console.status().follow(progress);
    try {
      Finding finding = find(settings, patience, progress);
      if (earlier != null && finding.isUnstarted()) {
        console.note(earlier + ": stopped before this answer had been loaded");
      }
      progress.enter("saving");
      return output.deliver(finding, earlier, progress, console);
    } finally {
      console.status().clear();
    }
  }

  private Finding find(SolveOptions settings, Patience patience, Progress progress) {
    long started = System.nanoTime();
    Optional<Instance> read = patience.await(() -> input.read(file, goal(), console));
    double readSeconds = secondsSince(started);
    if (read.isEmpty()) {
      console.note(file + ": stopped before the file had been read");
      Report nothing = Report.ofUnstarted(input.likelyRows(file.toString()), readSeconds, 0);
      return new Finding(file, null, goal(), nothing);
    }
    progress.enter("building the model");
    IntFunction<SolveOptions> options =
        rows -> limits.withTimeLeft(settings, console, output.reserveMillis(rows));
    Report report = run(read.get(), options, readSeconds, patience, progress);
    return new Finding(file, read.get(), goal(), report);
  }

  static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }
}
