package dev.vicinity.cli.internal;

import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.table.TableModel;
import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.formats.internal.write.Report;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.SolveOptions;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that reads a problem, runs the solver on it, and delivers a report. */
abstract class FileCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();
  @Mixin final InputOptions input = new InputOptions();
  @Mixin final OutputOptions output = new OutputOptions();
  @Mixin final EngineOptions engine = new EngineOptions();

  private final Console console;

  FileCommand(Console console) {
    this.console = console;
  }

  abstract Goal goal();

  abstract Report run(
      TaskTable table, Model model, SolveOptions options, double readSeconds, double modelSeconds);

  @Override
  public final Integer call() {
    SolveOptions settings = engine.settings(spec);
    output.check(input.file);
    long started = System.nanoTime();
    TaskTable table = input.read(goal(), console);
    long read = System.nanoTime();
    Model model = TableModel.of(table, goal());
    SolveOptions options = engine.withTimeLeft(settings, console);
    long built = System.nanoTime();
    Report report = run(table, model, options, (read - started) / 1e9, (built - read) / 1e9);
    String objective = goal() instanceof Goal.Peak peak ? "peak " + peak.resource() : "makespan";
    return output.deliver(report, objective, console);
  }
}
