package dev.vicinity.solver.internal.improve.level;

import dev.vicinity.solver.internal.improve.FrontQueue;
import dev.vicinity.solver.internal.model.Groups;
import dev.vicinity.solver.internal.model.Pair;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.schedule.Network;
import dev.vicinity.solver.internal.schedule.Plan;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;

/**
 * List scheduling that imitates the fluid schedule: in each cell it starts the most urgent tasks
 * whose heights fill a level exactly. Compulsory parts are reserved from the outset. A task that
 * reaches its last start goes in regardless, and leaves an overload for a {@link BreakoutSearch}.
 */
final class FillingSweep {
  private static final int STEPS_PER_UNIT = 32;

  /** How many of the most urgent tasks it chooses from. */
  private static final int FRONT = 64;

  private final int urgent;
  private final Grid grid;
  private final Plan plan;
  private final Network forward;
  private final int[] limit;
  private final long[][] load;
  private final int[] height;
  private final int[] blockers;

  /** Each task's earliest start given its predecessors, and at last its start. */
  private final int[] start;

  private final FrontQueue waiting = new FrontQueue(FRONT);
  private final LongHeapPriorityQueue unblocked = new LongHeapPriorityQueue();
  private final long[] sums = new long[FRONT + 1];
  private final int[] last;
  private int now;
  private long steps;

  private FillingSweep(Grid grid, AttemptSettings settings, int target) {
    urgent = settings.urgent();
    this.grid = grid;
    plan = grid.plan;
    forward = grid.successors;
    limit = plan.capacity.clone();
    limit[grid.subject] = settings.level(target);
    load = new long[limit.length][grid.cells];
    for (int resource = 0; resource < limit.length; resource++) {
      grid.withhold(load[resource], resource, limit[resource], 1);
    }
    height = new int[plan.size];
    blockers = forward.ascendingInDegrees();
    start = grid.first.clone();
    last = new int[plan.size];
    int pin = settings.pinned();
    Arrays.setAll(
        last, task -> grid.last[task] - start[task] <= pin ? start[task] : grid.last[task]);
  }

  /** A schedule within all windows. It may break maximum delays and other negative lags. */
  static int[] at(Grid grid, AttemptSettings settings, int target, Budget budget) {
    budget.spend(grid.plan.size);
    FillingSweep sweep = new FillingSweep(grid, settings, target);
    // Pinned tasks, rounded lags and the end of the grid leave less time than the windows say.
    grid.pullBack(sweep.last, budget);
    sweep.reserve(budget);
    sweep.run(budget);
    return sweep.start;
  }

  private void reserve(Budget budget) {
    for (int task = 0; task < plan.size; task++) {
      budget.pace(task, plan.size);
      occupy(task, last[task], grid.first[task] + grid.length[task]);
      for (int use = plan.firstUse[task]; use < plan.firstUse[task + 1]; use++) {
        height[task] += plan.useResource[use] == grid.subject ? (int) plan.useHeight[use] : 0;
      }
    }
  }

  private void run(Budget budget) {
    int[] arrival = new int[plan.size];
    Arrays.setAll(arrival, task -> blockers[task] == 0 ? start[task] : grid.cells);
    Groups arrivals = new Groups(arrival, grid.cells + 1);
    for (now = 0; now < grid.cells; now++) {
      for (int k = arrivals.first[now]; k < arrivals.first[now + 1]; k++) {
        waiting.add(arrivals.members[k], last[arrivals.members[k]]);
      }
      do {
        while (hasUnblocked()) {
          int task = Pair.second(unblocked.dequeueLong());
          waiting.add(task, last[task]);
        }
        startUrgent();
        fill();
        steps += 4;
        if (steps > 1 << 12) {
          budget.spend(steps / STEPS_PER_UNIT);
          steps = 0;
        }
      } while (hasUnblocked());
    }
  }

  private boolean hasUnblocked() {
    return !unblocked.isEmpty() && Pair.first(unblocked.firstLong()) <= now;
  }

  /** Starts what cannot wait, what is off the subject, and what comes first while room is ample. */
  private void startUrgent() {
    for (int rank = 0; rank < waiting.size(); rank++) {
      int task = waiting.task(rank);
      boolean eager = last[task] - now <= urgent || height[task] == 0 || room() >= Long.SIZE;
      if (last[task] <= now || (eager && fits(task))) {
        place(waiting.remove(rank--));
      } else if (!eager && limit.length == 1 && forward.head.length == 0) {
        return;
      }
      steps += 2;
    }
  }

  /** Subset sum in one word, over the fewest urgent tasks that fill the room, or else over all. */
  private void fill() {
    long room = room();
    if (room <= 0 || room >= Long.SIZE) {
      return;
    }
    int count = 0;
    sums[0] = 1;
    for (; count < waiting.size() && (sums[count] >>> room & 1) == 0; count++) {
      int task = waiting.task(count);
      long more = height[task] <= room ? sums[count] | sums[count] << height[task] : sums[count];
      sums[count + 1] = more != sums[count] && fits(task) ? more : sums[count];
    }
    steps += 2L * count;
    int sum = Long.SIZE - 1 - Long.numberOfLeadingZeros(sums[count] & -1L >>> (63 - room));
    for (int rank = count - 1; sum > 0; rank--) {
      if ((sums[rank] >>> sum & 1) == 0) {
        sum -= height[waiting.task(rank)];
        if (fits(waiting.task(rank))) {
          place(waiting.remove(rank));
        }
      }
    }
  }

  private long room() {
    return limit[grid.subject] - load[grid.subject][now];
  }

  private boolean fits(int task) {
    int end = now + grid.length[task];
    int reservedEnd = grid.first[task] + grid.length[task];
    for (int use = plan.firstUse[task]; use < plan.firstUse[task + 1]; use++) {
      long[] row = load[plan.useResource[use]];
      long most = limit[plan.useResource[use]] - plan.useHeight[use];
      for (int cell = now; cell < end; cell++) {
        if (row[cell] > most && (cell < last[task] || cell >= reservedEnd)) {
          steps += 2 + cell - now;
          return false;
        }
      }
      steps += (end - now) / 2;
    }
    return true;
  }

  private void place(int task) {
    start[task] = Math.min(now, last[task]);
    int end = start[task] + grid.length[task];
    occupy(task, start[task], Math.min(end, last[task]));
    occupy(task, Math.max(last[task], grid.first[task] + grid.length[task]), end);
    steps += 32;
    for (int arc = forward.first[task]; arc < forward.first[task + 1]; arc++) {
      int other = forward.head[arc];
      if (forward.ascends(task, arc)) {
        long ready = Math.min(last[other], start[task] + forward.lag[arc]);
        start[other] = (int) Math.max(start[other], ready);
        if (--blockers[other] == 0) {
          unblocked.enqueue(Pair.of(start[other], other));
        }
      }
      steps += 16;
    }
  }

  private void occupy(int task, int from, int to) {
    for (int use = plan.firstUse[task]; use < plan.firstUse[task + 1]; use++) {
      long[] row = load[plan.useResource[use]];
      for (int cell = from; cell < to; cell++) {
        row[cell] += plan.useHeight[use];
      }
      steps += Math.max(0, to - from) / 2;
    }
  }
}
