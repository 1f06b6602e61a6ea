package dev.vicinity.bench.internal;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.formats.internal.generate.Family;
import dev.vicinity.formats.internal.table.ResourceColumn;
import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.solver.internal.model.Checker;
import dev.vicinity.solver.internal.model.Columns;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Rules;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.search.Subsearch;
import dev.vicinity.solver.internal.search.Verdict;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/**
 * Runs one learning search to a first answer on {@code generate tight}, with reasons of three
 * kinds. The paper's sweep has no reasons of its own, so its decomposition decides them.
 */
@Command(
    name = "reasons",
    sortOptions = false,
    description = "Compares global and local reasons in the learning search.")
final class ReasonsCommand implements Callable<Integer> {
  private static final int SLICE = 10_000;
  private static final int WARM_UP_TASKS = 100;

  private enum Kind {
    GLOBAL(Decomposition.GLOBAL, true),
    NEIGHBOURHOOD(Decomposition.NEIGHBOURHOOD, true),
    /** Incremental time-tabling, which names the tasks that took part. */
    OWN(Decomposition.AUTO, false);

    final Decomposition decomposition;
    final boolean stateless;

    Kind(Decomposition decomposition, boolean stateless) {
      this.decomposition = decomposition;
      this.stateless = stateless;
    }
  }

  private record Run(boolean solved, long failures, double literals, double seconds) {}

  @Spec CommandSpec spec = CommandSpec.create();

  @Option(names = "--tasks", split = ",", description = "The sizes.")
  List<Integer> sizes = new ArrayList<>(List.of(100, 300, 1_000));

  @Option(names = "--seeds", description = "How many tables of each size.")
  int seeds = 5;

  @Option(names = "--seconds", description = "The time limit of each run.")
  double seconds = 3;

  @Override
  public Integer call() {
    if (seeds < 1 || !(seconds > 0) || sizes.stream().anyMatch(size -> size < 1)) {
      throw new ParameterException(
          spec.commandLine(), "--tasks, --seeds and --seconds must be positive");
    }
    for (Kind kind : Kind.values()) {
      IntStream.rangeClosed(1, seeds).forEach(seed -> run(problem(WARM_UP_TASKS, -seed), kind));
    }
    print("tasks", "reasons", "solved", "failures", "length", "seconds");
    for (int size : sizes) {
      for (Kind kind : Kind.values()) {
        List<Run> runs =
            IntStream.rangeClosed(1, seeds)
                .mapToObj(seed -> run(problem(size, seed), kind))
                .toList();
        long failures = runs.stream().mapToLong(Run::failures).sum();
        double literals = runs.stream().mapToDouble(Run::literals).sum();
        print(
            size,
            kind,
            runs.stream().filter(Run::solved).count(),
            failures,
            String.format(Locale.ROOT, "%.1f", literals / Math.max(1, failures)),
            String.format(Locale.ROOT, "%.2f", runs.stream().mapToDouble(Run::seconds).sum()));
      }
    }
    return 0;
  }

  /**
   * No wave falls back to the whole scope, so that every reason is of the kind that is measured.
   */
  private Run run(Problem problem, Kind kind) {
    Budget budget = new Budget(Long.MAX_VALUE, Long.MAX_VALUE, () -> false);
    EngineOptions options =
        EngineOptions.defaults()
            .withThreads(1)
            .withDecomposition(kind.decomposition)
            .withAlpha(Double.POSITIVE_INFINITY);
    Rules rules =
        new Rules(false, false, kind.stateless, true, true, false, Rules.Strength.NOTHING);
    Subsearch search = new Subsearch(problem, IntList.of(), rules, options, budget);
    Verdict verdict = Verdict.UNDECIDED;
    while (verdict == Verdict.UNDECIDED && budget.seconds() < seconds) {
      verdict = search.solve(SLICE);
    }
    double taken = budget.seconds();
    if (verdict == Verdict.REFUTED) {
      throw new IllegalStateException(kind + " refutes a table that has a schedule");
    }
    if (verdict == Verdict.SOLVED) {
      Checker.check(problem, search.values(problem.min.length));
    }
    long failures = search.finish().failures();
    return new Run(
        verdict == Verdict.SOLVED, failures, failures * search.meanNogoodLength(), taken);
  }

  private static Problem problem(int tasks, int seed) {
    TaskTable table = Family.TIGHT.generate(tasks, seed);
    ResourceColumn power = table.resources().get(0);
    Columns columns = new Columns();
    int resource = columns.addResource(power.name(), power.capacity());
    for (int task = 0; task < tasks; task++) {
      int length = table.durations()[task];
      int deadline = table.deadlines()[task];
      int start = columns.addVariable(table.releases()[task], deadline - length);
      columns.addUse(
          columns.addTask(table.ids()[task], start, length, deadline, 1),
          resource,
          power.demands()[task]);
    }
    return new Problem(columns);
  }

  private void print(Object... cells) {
    spec.commandLine().getOut().printf(Locale.ROOT, "%7s %14s %7s %10s %10s %9s%n", cells).flush();
  }
}
