package dev.vicinity.formats.internal.instance;

import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.table.TableModel;
import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.write.Listing;
import dev.vicinity.formats.internal.write.Listing.Field;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.Task;
import dev.vicinity.solver.Windows;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Tasks to schedule, from any format that reads as a task table. */
public record TaskInstance(TaskTable table) implements Instance {
  @Override
  public String rows() {
    return "tasks";
  }

  @Override
  public String objectiveName(Goal goal) {
    return goal instanceof Goal.Peak peak ? "peak " + peak.resource() : "makespan";
  }

  @Override
  public List<String> notes() {
    if (table.unused().isEmpty()) {
      return List.of();
    }
    String names =
        table.unused().stream()
            .map(column -> InputException.quote(column.name()))
            .collect(Collectors.joining(", "));
    return List.of("unused columns: " + names + " (--capacity NAME=N makes one a resource)");
  }

  @Override
  public Formulation formulate(Goal goal) {
    Model model = TableModel.of(table, goal);
    List<Task> tasks = model.tasks();
    return new Formulation(
        model,
        result ->
            listing(
                result.hasSolution(),
                new Field("start", row -> result.start(tasks.get(row))),
                new Field("end", row -> result.end(tasks.get(row)))));
  }

  /** Lists the windows that propagation left in this instance's model. */
  public Listing windows(Model model, Windows windows) {
    List<Task> tasks = model.tasks();
    return listing(
        windows.isConsistent(),
        new Field("earliestStart", row -> windows.earliestStart(tasks.get(row))),
        new Field("latestStart", row -> windows.latestStart(tasks.get(row))));
  }

  private Listing listing(boolean answered, Field... fields) {
    int size = answered ? table.size() : 0;
    return new Listing(
        rows(), size, row -> table.ids()[row], List.of(fields), Optional.empty(), table.unused());
  }
}
