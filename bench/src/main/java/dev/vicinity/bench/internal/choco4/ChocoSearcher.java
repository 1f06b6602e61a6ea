package dev.vicinity.bench.internal.choco4;

import dev.vicinity.bench.internal.choco4.ChocoDiver.Filter;
import dev.vicinity.bench.internal.choco4.ChocoDiver.Scheme;
import dev.vicinity.bench.internal.dive.Contender;
import dev.vicinity.bench.internal.peak.Searcher;
import dev.vicinity.bench.internal.peak.Sprint;
import dev.vicinity.formats.internal.table.TaskTable;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Settings;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;

/** Choco 4's SELF on the model of {@link ChocoDiver}, with the capacity as its objective. */
public record ChocoSearcher(Filter filter) implements Searcher {
  /** Serves a {@link Sprint} in a child JVM. */
  public static void main(String[] args) {
    Sprint.serve(new ChocoSearcher(Filter.valueOf(args[0])), args);
  }

  /** Returns the way to start this searcher in a child JVM. */
  public Contender contender() {
    return new Contender(
        "Choco 4 SELF " + filter, ChocoSearcher.class.getName(), List.of(filter.name()));
  }

  @Override
  public Effort search(TaskTable table, Duration time) {
    Model model = new Model(Settings.prod());
    IntVar peak = model.intVar("peak", 0, table.resources().get(0).capacity(), true);
    IntVar[] starts = new ChocoDiver(Scheme.SELF, filter).post(table, model, peak);
    model.setObjective(Model.MINIMIZE, peak);
    Solver solver = model.getSolver();
    solver.setSearch(Search.inputOrderLBSearch(starts), Search.inputOrderLBSearch(peak));
    solver.limitTime(time.toMillis());
    Optional<Schedule> best = Optional.empty();
    while (solver.solve()) {
      int[] values = Arrays.stream(starts).mapToInt(IntVar::getValue).toArray();
      best = Optional.of(new Schedule(values, peak.getValue()));
    }
    // Choco's own count of nodes has the root in it, and leaves out the branches that fail.
    long branches = Math.max(0, solver.getNodeCount() + solver.getFailCount() - 1);
    return new Effort(branches, solver.getFailCount(), best);
  }
}
