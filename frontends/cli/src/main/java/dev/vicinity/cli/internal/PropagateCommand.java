package dev.vicinity.cli.internal;

import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.formats.internal.write.Report;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.SolveOptions;
import dev.vicinity.solver.Solver;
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
  Report run(
      TaskTable table, Model model, SolveOptions options, double readSeconds, double modelSeconds) {
    return Report.of(table, model, Solver.propagate(model, options), readSeconds, modelSeconds);
  }
}
