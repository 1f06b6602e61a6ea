package dev.vicinity.bench.internal.peak;

import dev.vicinity.bench.internal.dive.Contender;
import dev.vicinity.bench.internal.dive.VicinityDiver;
import dev.vicinity.engine.Decomposition;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.table.TableModel;
import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.Result;
import dev.vicinity.solver.Solver;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Vicinity through its public solver, with the options of the dive. */
public final class VicinitySearcher implements Searcher {
  /** Serves a {@link Sprint} in a child JVM. */
  public static void main(String[] args) {
    Sprint.serve(new VicinitySearcher(), args);
  }

  /** Returns the way to start this searcher in a child JVM. */
  public static Contender contender() {
    return new Contender("Vicinity", VicinitySearcher.class.getName(), List.of());
  }

  @Override
  public Effort search(TaskTable table, Duration time) {
    Model model = TableModel.of(table, new Goal.Peak(table.resources().get(0).name()));
    Result result = Solver.solve(model, new VicinityDiver(Decomposition.AUTO).options(time));
    Optional<Schedule> best = Optional.empty();
    if (result.hasSolution()) {
      int[] starts = model.tasks().stream().mapToInt(result::start).toArray();
      best = Optional.of(new Schedule(starts, result.objective().orElseThrow()));
    }
    return new Effort(result.statistics().nodes(), result.statistics().failures(), best);
  }
}
