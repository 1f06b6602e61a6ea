package dev.vicinity.cli.internal;

import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.instance.ScheduleInstance;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.write.Report;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.SolveOptions;
import dev.vicinity.solver.Solver;
import dev.vicinity.solver.Windows;
import java.util.Optional;
import java.util.function.IntFunction;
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
  boolean finishesSmallInputs() {
    return true;
  }

  @Override
  Report run(
      Instance instance,
      IntFunction<SolveOptions> options,
      double readSeconds,
      Patience patience,
      Progress progress) {
    if (!(instance instanceof ScheduleInstance tasks)) {
      throw InputOptions.needsTasks(file.toString(), "propagate", instance, "use solve");
    }
    long started = System.nanoTime();
    Optional<Model> built = patience.await(() -> tasks.model(goal()));
    double modelSeconds = secondsSince(started);
    if (built.isEmpty()) {
      return Report.ofUnstarted(tasks.rows(), readSeconds, modelSeconds);
    }
    Model model = built.get();
    SolveOptions settings = options.apply(model.tasks().size());
    progress.enter("propagating");
    Optional<Windows> found =
        TimeZero.explain(
            file.toString(),
            tasks.axis(),
            () -> patience.awaitSolver(() -> Solver.propagate(model, settings), progress));
    if (found.isEmpty()) {
      return Report.ofUnstarted(tasks.rows(), readSeconds, secondsSince(started));
    }
    return Report.of(tasks.windows(model, found.get()), found.get(), readSeconds, modelSeconds);
  }
}
