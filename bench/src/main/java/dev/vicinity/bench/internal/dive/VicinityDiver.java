package dev.vicinity.bench.internal.dive;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.table.TableModel;
import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.solver.Filtering;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.Result;
import dev.vicinity.solver.Search;
import dev.vicinity.solver.SolveOptions;
import dev.vicinity.solver.Solver;
import dev.vicinity.solver.Status;
import dev.vicinity.solver.Task;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Vicinity through its public solver, with time-tabling and its solution checker. */
public record VicinityDiver(Decomposition decomposition, int threads) implements Diver {
  /** On all cores, as by default. */
  public VicinityDiver(Decomposition decomposition) {
    this(decomposition, Runtime.getRuntime().availableProcessors());
  }

  /** Serves dives in a child JVM. */
  public static void main(String[] args) throws IOException {
    DiveServer.serve(
        words ->
            new VicinityDiver(Decomposition.valueOf(words.get(0)), Integer.parseInt(words.get(1))));
  }

  /** Returns the way to start this diver in a child JVM. */
  public Contender contender() {
    return new Contender(
        "Vicinity " + decomposition.name().toLowerCase(Locale.ROOT),
        VicinityDiver.class.getName(),
        List.of(decomposition.name(), Integer.toString(threads)));
  }

  /** Returns the options of the plain search. */
  public SolveOptions options(Duration cap) {
    return SolveOptions.defaults()
        .withSearch(Search.INPUT_ORDER)
        .withFiltering(Filtering.TIMETABLE)
        .withDecomposition(decomposition)
        .withThreads(threads)
        .withTimeLimit(cap);
  }

  @Override
  public Optional<Landing> dive(TaskTable table, Duration cap) {
    Model model = TableModel.of(table, Goal.NONE);
    Result result = Solver.solve(model, options(cap));
    if (result.status() == Status.UNKNOWN) {
      return Optional.empty();
    }
    List<Task> tasks = model.tasks();
    int[] starts = new int[tasks.size()];
    for (int task = 0; task < starts.length; task++) {
      starts[task] = result.start(tasks.get(task));
    }
    return Optional.of(new Landing(starts, result.statistics().failures()));
  }
}
