package dev.vicinity.cli.internal;

import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.write.Report;
import dev.vicinity.solver.SolveOptions;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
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

  /** Ask for the options once the model is built, since they hold the time that is then left. */
  abstract Report run(Instance instance, Supplier<SolveOptions> options, double readSeconds);

  /** Takes a step that comes before the solver. Returns nothing if it was given up on. */
  <T> Optional<T> prepare(Supplier<T> step) {
    return Optional.of(step.get());
  }

  @Override
  public final Integer call() {
    SolveOptions settings = limits.withWorkLimit(engine.settings(spec), spec);
    output.check(file);
    long started = System.nanoTime();
    Optional<Instance> read = prepare(() -> input.read(file, goal(), console));
    if (read.isEmpty()) {
      console.note(file + ": stopped before the file had been read");
      Report nothing = Report.ofUnstarted(input.likelyRows(file), secondsSince(started), 0);
      return output.deliver(nothing, "objective", console);
    }
    Instance instance = read.get();
    Report report =
        run(instance, () -> limits.withTimeLeft(settings, console), secondsSince(started));
    return output.deliver(report, instance.objectiveName(goal()), console);
  }

  static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }
}
