package dev.vicinity.cli.internal.tune;

import dev.vicinity.formats.internal.instance.ScheduleInstance;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.write.Listing;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.SolveOptions;
import dev.vicinity.solver.Solver;
import dev.vicinity.solver.Windows;
import java.util.Optional;
import java.util.function.LongSupplier;

/**
 * Root propagation, to the windows that the defaults give. The energy rules have another fixpoint
 * under each decomposition, so other windows are no fault, but they are another job.
 */
public final class PropagationJob implements Job {
  private final String file;
  private final ScheduleInstance tasks;
  private final Model model;
  private final SolveOptions options;
  private final LongSupplier clock;

  /** Builds the model, which no lap then pays for. */
  public PropagationJob(
      String file, ScheduleInstance tasks, SolveOptions options, LongSupplier clock) {
    this.file = file;
    this.tasks = tasks;
    this.options = options;
    this.clock = clock;
    model = tasks.model(Goal.NONE);
  }

  @Override
  public String file() {
    return file;
  }

  @Override
  public Optional<Course> survey(long enough, long deadline) {
    long began = clock.getAsLong();
    Windows windows = propagate(Setting.DEFAULTS, deadline);
    long nanos = clock.getAsLong() - began;
    if (!windows.isComplete()) {
      return Optional.empty();
    }
    String aim = windows.isConsistent() ? "the windows at the root" : "a contradiction at the root";
    return Optional.of(new Fixpoint(this, aim, nanos, tasks.windows(model, windows)));
  }

  private Windows propagate(Setting setting, long deadline) {
    return Solver.propagate(
        model, setting.applyTo(options).withCancellation(() -> clock.getAsLong() >= deadline));
  }

  private record Fixpoint(PropagationJob job, String aim, long nanos, Listing expected)
      implements Course {
    @Override
    public Lap run(Setting setting, long deadline) {
      long began = job.clock.getAsLong();
      Windows windows = job.propagate(setting, deadline);
      long taken = job.clock.getAsLong() - began;
      return new Lap(
          windows.isComplete()
              ? Listings.compare(expected, job.tasks.windows(job.model, windows))
              : Lap.Ending.CUT_OFF,
          taken);
    }
  }
}
