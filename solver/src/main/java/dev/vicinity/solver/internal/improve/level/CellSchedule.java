package dev.vicinity.solver.internal.improve.level;

import dev.vicinity.solver.internal.model.Pair;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.schedule.Plan;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * A schedule of cells that keeps every window and precedence but may overload resources. Lanes
 * share it: each touches only the cells of its {@link BreakoutSearch} and the tasks that start
 * there.
 */
final class CellSchedule {
  static final int NONE = -1;

  final Grid grid;
  final int[] start;

  /** By resource and cell: the load with what calendars withhold, and what overload costs. */
  final long[][] load;

  final int[][] penalty;

  /** By resource and cell: whether it is in a queue of overloads. */
  final boolean[][] queued;

  /** The capacities, with the target as that of the subject. */
  final int[] limit;

  /** The movable tasks that start in a cell, as a linked list. */
  final int[] head;

  final int[] next;

  /** The starts as the round began, for precedences between the ranges of two lanes. */
  final int[] frozen;

  /** See {@link AttemptSettings#fastPenalties}. */
  final boolean fastPenalties;

  private final Plan plan;

  CellSchedule(Grid grid, int[] start, boolean fastPenalties, Budget budget) {
    this.fastPenalties = fastPenalties;
    this.grid = grid;
    this.start = start;
    plan = grid.plan;
    limit = plan.capacity.clone();
    load = new long[limit.length][grid.cells];
    penalty = new int[limit.length][grid.cells];
    queued = new boolean[limit.length][grid.cells];
    head = new int[grid.cells];
    next = new int[plan.size];
    frozen = new int[plan.forward.head.length == 0 ? 0 : plan.size];
    Arrays.fill(head, NONE);
    for (int task = 0; task < plan.size; task++) {
      budget.pace(task, plan.size);
      if (grid.first[task] < grid.last[task]) {
        link(task);
      }
      for (int use = plan.firstUse[task]; use < plan.firstUse[task + 1]; use++) {
        load[plan.useResource[use]][start[task]] += plan.useHeight[use];
        load[plan.useResource[use]][start[task] + grid.length[task]] -= plan.useHeight[use];
      }
    }
    for (long[] row : load) {
      for (int cell = 1; cell < row.length; cell++) {
        row[cell] += row[cell - 1];
      }
    }
    for (int resource = 0; resource < limit.length; resource++) {
      grid.withhold(load[resource], resource, limit[resource], 1);
    }
  }

  /**
   * Sets the target, forgets all penalties, and lists the overloads as pairs of cell and resource.
   */
  LongArrayList aimAt(int target) {
    grid.withhold(load[grid.subject], grid.subject, limit[grid.subject], -1);
    limit[grid.subject] = target;
    grid.withhold(load[grid.subject], grid.subject, target, 1);
    LongArrayList overloads = new LongArrayList();
    for (int resource = 0; resource < limit.length; resource++) {
      Arrays.fill(penalty[resource], BreakoutSearch.BASE_PENALTY);
      for (int cell = 0; cell < grid.cells; cell++) {
        queued[resource][cell] = load[resource][cell] > limit[resource];
        if (queued[resource][cell]) {
          overloads.add(Pair.of(cell, resource));
        }
      }
    }
    return overloads;
  }

  /** Whether this is a solution in which the subject's load is at most a ceiling. */
  boolean isWithin(long ceiling) {
    for (int resource = 0; resource < limit.length; resource++) {
      long most = resource == grid.subject ? ceiling : limit[resource];
      for (int cell = 0; cell < grid.cells; cell++) {
        int offered = grid.offered(resource, cell);
        long own = load[resource][cell] - Math.max(0, limit[resource] - offered);
        if (own > Math.min(most, offered)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Notes the starts, before a round. */
  void freeze() {
    System.arraycopy(start, 0, frozen, 0, frozen.length);
  }

  /** Changes a task's start, but not the loads. */
  void relink(int task, int cell) {
    int before = head[start[task]];
    if (before == task) {
      head[start[task]] = next[task];
    } else {
      while (next[before] != task) {
        before = next[before];
      }
      next[before] = next[task];
    }
    start[task] = cell;
    link(task);
  }

  private void link(int task) {
    next[task] = head[start[task]];
    head[start[task]] = task;
  }
}
