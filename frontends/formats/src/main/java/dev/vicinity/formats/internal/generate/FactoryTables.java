package dev.vicinity.formats.internal.generate;

import dev.vicinity.formats.internal.table.Precedences;
import dev.vicinity.formats.internal.table.ResourceColumn;
import dev.vicinity.formats.internal.table.TaskTable;
import java.util.ArrayList;
import java.util.List;

/**
 * A stand-in for the private industrial set of "Self-decomposable Global Constraints", of which the
 * paper tells only that it has eight resources, precedences and very wide windows.
 */
final class FactoryTables {
  private static final int RESOURCES = 8;

  private FactoryTables() {}

  static TaskTable industrial(int tasks, Dice dice) {
    return new TaskTable(
        TaskTable.numberedIds("t", tasks),
        dice.rolls(tasks, 1, Dice.MAX_DURATION),
        new int[tasks],
        TaskTable.noDeadlines(tasks),
        orders(tasks, dice),
        resources(tasks, dice),
        List.of());
  }

  /**
   * Cuts the rows into orders of 5 to 30 steps. A step follows one or two of the four before it,
   * and one order in four waits for an earlier task.
   */
  private static Precedences orders(int tasks, Dice dice) {
    Precedences.Builder precedences = new Precedences.Builder();
    int first = 0;
    while (first < tasks) {
      int end = Math.min(tasks, first + dice.roll(5, 30));
      if (first > 0 && dice.oneIn(4)) {
        precedences.add(dice.roll(0, first - 1), first);
      }
      for (int step = first + 1; step < end; step++) {
        int oldest = Math.max(first, step - 4);
        int one = dice.roll(oldest, step - 1);
        int other = dice.roll(oldest, step - 1);
        precedences.add(one, step);
        if (other > one) {
          precedences.add(other, step);
        }
      }
      first = end;
    }
    return precedences.build(tasks);
  }

  /** Gives each resource a capacity in 10..20, and each task one to three of them. */
  private static List<ResourceColumn> resources(int tasks, Dice dice) {
    List<ResourceColumn> resources = new ArrayList<>();
    for (String name : TaskTable.numberedIds("r", RESOURCES)) {
      resources.add(new ResourceColumn(name, dice.roll(10, 20), new int[tasks]));
    }
    for (int task = 0; task < tasks; task++) {
      for (int uses = dice.roll(1, 3); uses > 0; uses--) {
        resources.get(dice.roll(0, RESOURCES - 1)).demands()[task] = dice.roll(1, Dice.MAX_DEMAND);
      }
    }
    return List.copyOf(resources);
  }
}
