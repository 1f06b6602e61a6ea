package dev.vicinity.formats.internal.generate;

import dev.vicinity.formats.internal.table.Precedences;
import dev.vicinity.formats.internal.table.ResourceColumn;
import dev.vicinity.formats.internal.table.TaskTable;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The families with time windows on the one resource {@code power}, in order of release. */
final class WindowTables {
  private static final int NARROW_SLACK = 200;
  private static final int TIGHT_CAPACITY = 30;
  private static final int TIGHT_SLACK = 100;

  private WindowTables() {}

  static TaskTable narrow(int tasks, Dice dice) {
    return scattered(tasks, dice, release -> release + dice.roll(0, NARROW_SLACK));
  }

  static TaskTable wide(int tasks, Dice dice) {
    return scattered(tasks, dice, release -> dice.roll(release, tasks));
  }

  static TaskTable tight(int tasks, Dice dice) {
    int[] durations = dice.rolls(tasks, 1, Dice.MAX_DURATION);
    int[] demands = dice.rolls(tasks, 1, Dice.MAX_DEMAND);
    int[] releases = packedStarts(durations, demands);
    int[] deadlines = new int[tasks];
    for (int task = 0; task < tasks; task++) {
      deadlines[task] = releases[task] + durations[task];
      if (dice.oneIn(5)) {
        releases[task] = Math.max(0, releases[task] - dice.roll(0, TIGHT_SLACK));
        deadlines[task] += dice.roll(0, TIGHT_SLACK);
      }
    }
    int[] order = new int[tasks];
    Arrays.setAll(order, task -> task);
    IntArrays.radixSortIndirect(order, releases, true);
    return table(
        permuted(durations, order),
        permuted(releases, order),
        permuted(deadlines, order),
        permuted(demands, order),
        TIGHT_CAPACITY);
  }

  private static TaskTable scattered(int tasks, Dice dice, IntUnaryOperator latestStart) {
    int[] durations = dice.rolls(tasks, 1, Dice.MAX_DURATION);
    int[] demands = dice.rolls(tasks, 1, Dice.MAX_DEMAND);
    int[] releases = dice.rolls(tasks, 1, tasks);
    Arrays.sort(releases);
    int[] deadlines = new int[tasks];
    for (int task = 0; task < tasks; task++) {
      deadlines[task] = latestStart.applyAsInt(releases[task]) + durations[task];
    }
    return table(durations, releases, deadlines, demands, ResourceColumn.NO_CAPACITY);
  }

  /**
   * Starts each task as early as the capacity allows, and never before the one ahead. The load can
   * then only fall after the latest start, so a task that fits at its start fits throughout.
   */
  private static int[] packedStarts(int[] durations, int[] demands) {
    int[] starts = new int[durations.length];
    int[] freedAt = new int[Dice.MAX_DURATION + 1];
    int now = 0;
    int load = 0;
    for (int task = 0; task < starts.length; task++) {
      while (load + demands[task] > TIGHT_CAPACITY) {
        now++;
        load -= freedAt[now % freedAt.length];
        freedAt[now % freedAt.length] = 0;
      }
      starts[task] = now;
      load += demands[task];
      freedAt[(now + durations[task]) % freedAt.length] += demands[task];
    }
    return starts;
  }

  private static int[] permuted(int[] values, int[] order) {
    return Arrays.stream(order).map(task -> values[task]).toArray();
  }

  private static TaskTable table(
      int[] durations, int[] releases, int[] deadlines, int[] demands, int capacity) {
    int tasks = durations.length;
    return new TaskTable(
        TaskTable.numberedIds("t", tasks),
        durations,
        releases,
        deadlines,
        Precedences.none(tasks),
        List.of(new ResourceColumn("power", capacity, demands)),
        List.of());
  }
}
