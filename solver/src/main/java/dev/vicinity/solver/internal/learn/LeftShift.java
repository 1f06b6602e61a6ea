package dev.vicinity.solver.internal.learn;

import dev.vicinity.solver.internal.model.Calendar;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.schedule.Network;
import dev.vicinity.solver.internal.schedule.Plan;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Starts every task of a schedule as early as it can without overlapping, on any of its resources,
 * a task that it followed. Decisions on bounds leave idle time, which a search would otherwise win
 * back a unit a solution. No task leaves the step of a calendar in which it starts.
 */
final class LeftShift {
  private LeftShift() {}

  /** The shifted starts, which are valid if the given ones are, and cost no more. */
  static int[] of(Plan plan, int[] starts, Budget budget) {
    int[] order = new int[plan.size];
    Arrays.setAll(order, task -> task);
    IntArrays.stableSort(order, (a, b) -> Integer.compare(starts[a], starts[b]));
    int[] shifted = new int[plan.size];
    Arrays.setAll(shifted, plan::release);
    for (int use = 0; use < plan.useTask.length; use++) {
      Calendar calendar = plan.calendars.of(plan.useResource[use]);
      int task = plan.useTask[use];
      if (calendar != null) {
        shifted[task] = Math.max(shifted[task], calendar.from(calendar.stepAt(starts[task])));
      }
    }
    boolean[] moved = new boolean[plan.size];
    Arrays.fill(moved, true);
    for (boolean again = true; again; ) {
      again = false;
      for (int task : order) {
        if (moved[task]) {
          moved[task] = false;
          again = true;
          budget.spend(1 + pushFrom(task, plan, starts, shifted, moved) / 32);
        }
      }
    }
    return shifted;
  }

  /** Returns how many tasks it looked at. */
  private static int pushFrom(int task, Plan plan, int[] starts, int[] shifted, boolean[] moved) {
    Network network = plan.forward;
    int seen = network.first[task + 1] - network.first[task];
    for (int arc = network.first[task]; arc < network.first[task + 1]; arc++) {
      push(network.head[arc], shifted[task] + network.lag[arc], shifted, moved);
    }
    int[] first = plan.usesByResource.first;
    for (int use = plan.firstUse[task]; use < plan.firstUse[task + 1]; use++) {
      int resource = plan.useResource[use];
      seen += plan.usesByResource.size(resource);
      for (int k = first[resource]; k < first[resource + 1]; k++) {
        int other = plan.useTask[plan.usesByResource.members[k]];
        if (starts[other] >= starts[task] + plan.duration[task]) {
          push(other, (long) shifted[task] + plan.duration[task], shifted, moved);
        }
      }
    }
    return seen;
  }

  private static void push(int task, long time, int[] shifted, boolean[] moved) {
    if (time > shifted[task]) {
      shifted[task] = (int) time;
      moved[task] = true;
    }
  }
}
