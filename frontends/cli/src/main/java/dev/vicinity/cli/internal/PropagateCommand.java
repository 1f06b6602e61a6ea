package dev.vicinity.cli.internal;

import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.instance.ScheduleInstance;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.write.Report;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.SolveOptions;
import dev.vicinity.solver.Solver;
import dev.vicinity.solver.Windows;
import java.util.function.Supplier;
import picocli.CommandLine.Command;

@Command(
    name = "propagate",
    description = "Give each task's window after propagation, with no search.",
    abbreviateSynopsis = true,
    footer = {"", "Example:", "  vicinity propagate examples/bakery.csv --filtering timetable"})
final class PropagateCommand extends FileCommand {
  PropagateCommand(Console console) {
    super(console);
  }

  @Override
  Goal goal() {
    return Goal.NONE;
  }

  @Override
  Report run(Instance instance, Supplier<SolveOptions> options, double readSeconds) {
    if (!(instance instanceof ScheduleInstance tasks)) {
      throw InputOptions.needsTasks(file, "propagate", instance, "use solve");
    }
    long started = System.nanoTime();
    Model model = tasks.model(goal());
    SolveOptions settings = options.get();
    double modelSeconds = secondsSince(started);
    Windows windows = Solver.propagate(model, settings);
    return Report.of(tasks.windows(model, windows), windows, readSeconds, modelSeconds);
  }
}
