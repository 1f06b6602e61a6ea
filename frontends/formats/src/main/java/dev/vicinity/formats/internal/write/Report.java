package dev.vicinity.formats.internal.write;

import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.formats.internal.write.Listing.Field;
import dev.vicinity.solver.Conflict;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.Result;
import dev.vicinity.solver.Statistics;
import dev.vicinity.solver.Task;
import dev.vicinity.solver.Windows;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * All that a run has to tell, whatever form it is written in.
 *
 * @param readSeconds how long the file took to read
 * @param modelSeconds how long the model then took to build, which the solver's times leave out
 */
public record Report(
    Verdict verdict,
    OptionalInt objective,
    OptionalInt bound,
    Listing listing,
    Optional<Conflict> conflict,
    Statistics statistics,
    double readSeconds,
    double modelSeconds) {

  /** How a run ended. */
  public enum Verdict {
    OPTIMAL,
    FEASIBLE,
    CONSISTENT,
    INFEASIBLE,
    UNKNOWN;

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Reports the schedule of a table's model. */
  public static Report of(
      TaskTable table, Model model, Result result, double readSeconds, double modelSeconds) {
    List<Task> tasks = model.tasks();
    Verdict verdict =
        switch (result.status()) {
          case OPTIMAL -> Verdict.OPTIMAL;
          case FEASIBLE -> Verdict.FEASIBLE;
          case INFEASIBLE -> Verdict.INFEASIBLE;
          case UNKNOWN -> Verdict.UNKNOWN;
        };
    return new Report(
        verdict,
        result.objective(),
        result.bound(),
        tasks(
            table,
            result.hasSolution(),
            new Field("start", row -> result.start(tasks.get(row))),
            new Field("end", row -> result.end(tasks.get(row)))),
        result.conflict(),
        result.statistics(),
        readSeconds,
        modelSeconds);
  }

  /** Reports the windows of a table's model. */
  public static Report of(
      TaskTable table, Model model, Windows windows, double readSeconds, double modelSeconds) {
    List<Task> tasks = model.tasks();
    Verdict unrefuted = windows.isComplete() ? Verdict.CONSISTENT : Verdict.UNKNOWN;
    return new Report(
        windows.isConsistent() ? unrefuted : Verdict.INFEASIBLE,
        OptionalInt.empty(),
        OptionalInt.empty(),
        tasks(
            table,
            windows.isConsistent(),
            new Field("earliestStart", row -> windows.earliestStart(tasks.get(row))),
            new Field("latestStart", row -> windows.latestStart(tasks.get(row)))),
        windows.conflict(),
        windows.statistics(),
        readSeconds,
        modelSeconds);
  }

  double solveSeconds() {
    return modelSeconds + statistics.solveSeconds();
  }

  private static Listing tasks(TaskTable table, boolean answered, Field... fields) {
    int size = answered ? table.size() : 0;
    return new Listing("tasks", size, row -> table.ids()[row], List.of(fields), table.unused());
  }
}
