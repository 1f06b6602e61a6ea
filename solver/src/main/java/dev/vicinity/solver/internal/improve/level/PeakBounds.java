package dev.vicinity.solver.internal.improve.level;

import dev.vicinity.solver.internal.model.Groups;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.schedule.Plan;
import java.util.Arrays;

/**
 * A lower bound on the peak that, unlike a fluid, knows that a task runs no faster than its height.
 * Between two times lies at least what the latest schedule has spent by the second, less what the
 * earliest schedule has spent by the first. Where windows are shorter than the interval this equals
 * energetic reasoning, and one pass tries all intervals.
 */
final class PeakBounds {
  private static final int NEAR = 256;

  private final long[] earliest;
  private final long[] latest;
  private long compulsory;

  private PeakBounds(Grid grid) {
    earliest = new long[grid.cells];
    latest = new long[grid.cells];
    long[] sure = new long[grid.cells];
    Plan plan = grid.plan;
    Groups uses = plan.usesByResource;
    for (int k = uses.first[grid.subject]; k < uses.first[grid.subject + 1]; k++) {
      int task = plan.useTask[uses.members[k]];
      long height = plan.useHeight[uses.members[k]];
      if (grid.holdsExactly(task)) {
        step(earliest, grid.first[task], grid.first[task] + grid.length[task], height);
        step(latest, grid.last[task], grid.last[task] + grid.length[task], height);
        step(sure, grid.last[task], grid.first[task] + grid.length[task], height);
      }
    }
    for (int cell = 1; cell < grid.cells; cell++) {
      earliest[cell] += earliest[cell - 1];
      latest[cell] += latest[cell - 1];
      sure[cell] += sure[cell - 1];
    }
    for (long load : sure) {
      compulsory = Math.max(compulsory, load);
    }
  }

  /**
   * The least level, from a known bound up, that no interval refutes. The fluid bound must hold
   * within the capacity, which keeps all energy within 64 bits.
   */
  static long leastPeak(Grid grid, long known, Budget budget) {
    budget.spend(grid.plan.size / 2 + grid.cells / 8);
    PeakBounds bounds = new PeakBounds(grid);
    long low = Math.max(known, bounds.compulsory);
    long high = grid.plan.capacity[grid.subject] + 1L;
    long floor = low;
    while (low < high) {
      budget.spend(grid.cells / 32);
      long level = Math.min(2 * low - floor, (low + high) / 2);
      if (bounds.refutes(level)) {
        low = level + 1;
      } else {
        high = level;
      }
    }
    return low;
  }

  /** Energetic reasoning in full, on every interval near a cell where the search is stuck. */
  static long leastPeakNear(Grid grid, int cell, Budget budget) {
    budget.spend(grid.plan.size / 8);
    int from = Math.max(0, cell - NEAR);
    int to = Math.min(grid.cells, cell + NEAR);
    Plan plan = grid.plan;
    Groups all = plan.usesByResource;
    int[] uses =
        Arrays.stream(all.members, all.first[grid.subject], all.first[grid.subject + 1])
            .filter(use -> grid.last[plan.useTask[use]] < to)
            .filter(use -> grid.first[plan.useTask[use]] + grid.length[plan.useTask[use]] > from)
            .filter(use -> grid.holdsExactly(plan.useTask[use]))
            .toArray();
    long bound = 0;
    long[] changes = new long[to - from + 1];
    for (int begin = from; begin < to; begin++) {
      budget.spend(uses.length / 16 + NEAR / 8);
      Arrays.fill(changes, 0);
      for (int use : uses) {
        int task = plan.useTask[use];
        int inside = grid.length[task] - Math.max(0, begin - grid.first[task]);
        int enters = Math.max(begin, grid.last[task]);
        step(changes, enters - from, Math.min(to, enters + inside) - from, plan.useHeight[use]);
      }
      long load = 0;
      long energy = 0;
      for (int end = begin + 1; end <= to && energy < Long.MAX_VALUE / 2; end++) {
        load += changes[end - 1 - from];
        energy += load;
        bound = Math.max(bound, -Math.floorDiv(-energy, end - begin));
      }
    }
    return Math.min(bound, plan.capacity[grid.subject] + 1L);
  }

  private static void step(long[] changes, int from, int to, long height) {
    if (from < to) {
      changes[from] += height;
      changes[to] -= height;
    }
  }

  /** Serves the earliest schedule's energy at a level, and sees if the latest one overtakes it. */
  private boolean refutes(long level) {
    long backlog = 0;
    long lead = 0;
    for (int cell = 0; cell < earliest.length; cell++) {
      backlog = Math.max(0, backlog + earliest[cell] - level);
      lead += earliest[cell] - latest[cell];
      if (backlog > lead) {
        return true;
      }
    }
    return false;
  }
}
