package dev.vicinity.filters.disjunctive;

import dev.vicinity.engine.Item;
import dev.vicinity.engine.ItemTable;
import dev.vicinity.filters.internal.Items;
import dev.vicinity.filters.internal.TaskTable;
import dev.vicinity.filters.internal.Twins;
import dev.vicinity.filters.task.TaskVariable;

/** Keeps the tasks of a {@link Machine}, and their twins, as a live engine edits them. */
record MachineItems(TaskTable tasks, Twins twins) implements ItemTable {
  record Task(TaskVariable task) implements Items.Special {
    @Override
    public String toString() {
      return "a task of disjunctive";
    }
  }

  @Override
  public void put(int number, Item item) {
    tasks.put(number, Items.as(Task.class, "Disjunctive.item", item).task);
    twins.add(number);
  }

  @Override
  public void confine(int number) {
    tasks.confine(number);
  }

  @Override
  public void remove(int number) {
    twins.remove(number);
  }
}
