package dev.vicinity.formats.internal.table;

import dev.vicinity.solver.Model;
import dev.vicinity.solver.Resource;
import dev.vicinity.solver.Task;
import java.util.List;

/** Turns a task table into a model. */
public final class TableModel {
  private TableModel() {}

  /**
   * Returns a model whose tasks and resources are the table's, in order.
   *
   * @throws java.util.NoSuchElementException if the goal names a resource that the table lacks
   */
  public static Model of(TaskTable table, Goal goal) {
    Model model = new Model();
    for (int row = 0, rows = table.size(); row < rows; row++) {
      addTask(table, row, model);
    }
    for (ResourceColumn column : table.resources()) {
      addResource(column, model);
    }
    if (!table.precedences().isEmpty()) {
      addPrecedences(table.precedences(), model.tasks());
    }
    if (goal instanceof Goal.Peak peak) {
      int index = table.resources().indexOf(table.resource(peak.resource()).orElseThrow());
      model.minimizePeak(model.resources().get(index));
    } else if (goal instanceof Goal.Makespan) {
      model.minimizeMakespan();
    }
    return model;
  }

  private static void addTask(TaskTable table, int row, Model model) {
    Task task = model.task(table.ids()[row], table.durations()[row]);
    task.release(table.releases()[row]);
    if (table.deadlines()[row] != TaskTable.NO_DEADLINE) {
      task.deadline(table.deadlines()[row]);
    }
  }

  private static void addResource(ResourceColumn column, Model model) {
    Resource resource =
        model.resource(column.name(), column.hasCapacity() ? column.capacity() : Model.MAX_VALUE);
    List<Task> tasks = model.tasks();
    column.forEachUse((row, demand) -> tasks.get(row).uses(resource, demand));
  }

  private static void addPrecedences(Precedences precedences, List<Task> tasks) {
    for (int row = 0; row < tasks.size(); row++) {
      for (int i = 0; i < precedences.count(row); i++) {
        tasks.get(row).after(tasks.get(precedences.predecessor(row, i)));
      }
    }
  }
}
