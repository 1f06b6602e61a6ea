package dev.vicinity.bench.internal.choco4;

import dev.vicinity.bench.internal.dive.Contender;
import dev.vicinity.bench.internal.dive.DiveServer;
import dev.vicinity.bench.internal.dive.Diver;
import dev.vicinity.bench.internal.dive.Landing;
import dev.vicinity.formats.internal.table.ResourceColumn;
import dev.vicinity.formats.internal.table.TaskTable;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Settings;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.nary.cumulative.Cumulative;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Task;

/**
 * Choco 4 at its leanest: bounded domains, ends as views of starts, one filter, and the production
 * settings, which check neither the model nor the solution.
 */
public record ChocoDiver(Scheme scheme, Filter filter) implements Diver {
  /** The two propagators that "Self-decomposable Global Constraints" compares. */
  public enum Scheme {
    /** Filters the neighbourhood of each task that changed. */
    SELF,
    /** Filters all tasks. */
    FULL
  }

  /** Those of Choco's filters that enforce the capacity by themselves, under Choco's names. */
  public enum Filter {
    SWEEP,
    SWEEP_HEI_SORT,
    TIME,
    NAIVETIME,
    DEFAULT
  }

  /** Serves dives in a child JVM. */
  public static void main(String[] args) throws IOException {
    DiveServer.serve(
        words -> new ChocoDiver(Scheme.valueOf(words.get(0)), Filter.valueOf(words.get(1))));
  }

  /** Returns the way to start this diver in a child JVM. */
  public Contender contender() {
    return new Contender(
        "Choco 4 " + scheme + " " + filter,
        ChocoDiver.class.getName(),
        List.of(scheme.name(), filter.name()));
  }

  @Override
  public Optional<Landing> dive(TaskTable table, Duration cap) {
    Model model = new Model(Settings.prod());
    IntVar[] variables = post(table, model, model.intVar(table.resources().get(0).capacity()));
    Solver solver = model.getSolver();
    solver.setSearch(Search.inputOrderLBSearch(variables));
    solver.limitTime(cap.toMillis());
    if (!solver.solve()) {
      if (solver.isStopCriterionMet()) {
        return Optional.empty();
      }
      throw new IllegalStateException("Choco finds that there is no solution");
    }
    int[] starts = new int[variables.length];
    for (int task = 0; task < starts.length; task++) {
      starts[task] = variables[task].getValue();
    }
    return Optional.of(new Landing(starts, solver.getFailCount()));
  }

  /** Posts the tasks under a capacity, and returns their starts. */
  IntVar[] post(TaskTable table, Model model, IntVar capacity) {
    ResourceColumn resource = table.resources().get(0);
    IntVar[] starts = new IntVar[table.size()];
    IntVar[] heights = new IntVar[table.size()];
    Task[] tasks = new Task[table.size()];
    for (int row = 0; row < table.size(); row++) {
      int duration = table.durations()[row];
      int latest = table.deadlines()[row] - duration;
      starts[row] = model.intVar(table.ids()[row], table.releases()[row], latest, true);
      heights[row] = model.intVar(resource.demands()[row]);
      tasks[row] = new Task(starts[row], duration);
    }
    Cumulative.Filter rule = Cumulative.Filter.valueOf(filter.name());
    model.cumulative(tasks, heights, capacity, scheme == Scheme.SELF, rule).post();
    return starts;
  }
}
