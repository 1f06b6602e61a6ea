package dev.vicinity.solver.internal.improve.level;

import dev.vicinity.solver.internal.model.Pair;
import dev.vicinity.solver.internal.portfolio.Budget;
import java.util.SplittableRandom;

/**
 * Breakout search (after Morris, 1993) in one range of cells. It visits overloaded cells in turn,
 * and moves a task off the cell if that lowers the penalised overload, or else raises the cell's
 * penalty. An overload thus passes from task to task until it meets a hole. A visit costs nothing
 * in the number of tasks.
 */
final class BreakoutSearch {
  static final int BASE_PENALTY = 4;

  private static final int MAX_PENALTY = 1 << 20;
  private static final int STEPS_PER_UNIT = 32;
  private static final int ONE_FAR_MOVE_IN = 8;
  private static final int ONE_FADE_IN = 50;

  /** How far back a visit usually looks for tasks, and how far penalties fade, in mean tasks. */
  private static final int AROUND = 4;

  private static final int MOST_TRIED = 48;

  final TaskMoves taskMoves;
  private final CellSchedule schedule;
  private final Grid grid;
  private final SplittableRandom random;
  private final int[] candidates = new int[MOST_TRIED];
  private long bestChange;
  private int bestTask;
  private int bestStart;
  private int ties;

  BreakoutSearch(CellSchedule schedule, TaskMoves taskMoves, SplittableRandom random) {
    this.schedule = schedule;
    this.random = random;
    grid = schedule.grid;
    this.taskMoves = taskMoves;
  }

  /** Searches until no overload is left or the work reaches a mark. */
  void removeOverloads(long until, Budget budget) {
    while (!taskMoves.overloads.isEmpty() && budget.work() < until) {
      taskMoves.steps = 0;
      while (!taskMoves.overloads.isEmpty() && taskMoves.steps < 1 << 13) {
        long overload = taskMoves.overloads.dequeueLong();
        int cell = Pair.first(overload);
        int resource = Pair.second(overload);
        if (schedule.load[resource][cell] > schedule.limit[resource]) {
          visit(cell, resource);
        }
        if (schedule.load[resource][cell] > schedule.limit[resource]) {
          taskMoves.overloads.enqueue(overload);
        } else {
          schedule.queued[resource][cell] = false;
        }
        taskMoves.steps += 8;
      }
      budget.spend(taskMoves.steps / STEPS_PER_UNIT);
    }
  }

  /**
   * Most visits try only short shifts, which are cheap to evaluate. The others may move a task far.
   */
  private void visit(int cell, int resource) {
    boolean farMove = random.nextInt(ONE_FAR_MOVE_IN) == 0;
    int reach =
        farMove ? TaskMoves.SPAN / 2 : Math.min(2 + grid.meanLength / 3, TaskMoves.SPAN / 2);
    int count = gather(cell, resource, farMove ? grid.longest : reach);
    bestChange = Long.MAX_VALUE;
    for (int k = 0; k < count && !(farMove && bestChange < 0); k++) {
      int pick = k + random.nextInt(count - k);
      int task = candidates[pick];
      candidates[pick] = candidates[k];
      candidates[k] = task;
      tryTask(task, cell, reach, farMove);
    }
    if (bestChange < 0 || (bestChange == 0 && !schedule.fastPenalties)) {
      taskMoves.move(bestTask, bestStart);
    }
    int[] penalty = schedule.penalty[resource];
    if (schedule.fastPenalties && random.nextInt(ONE_FADE_IN) == 0) {
      fade(penalty, cell);
    }
    if (bestChange >= 0) {
      int rise = schedule.fastPenalties ? 1 + penalty[cell] / 2 : 1;
      penalty[cell] = Math.min(MAX_PENALTY, penalty[cell] + rise);
    }
  }

  private void fade(int[] penalty, int cell) {
    int low = Math.max(taskMoves.from, cell - AROUND * grid.meanLength);
    int high = Math.min(taskMoves.to, cell + AROUND * grid.meanLength);
    for (int other = low; other < high; other++) {
      penalty[other] -= (penalty[other] - BASE_PENALTY + 3) / 4;
    }
    taskMoves.steps += (high - low) / 4;
  }

  /** Samples the movable tasks that load a cell and have an end within reach of it. */
  private int gather(int cell, int resource, int reach) {
    int seen = 0;
    int usual = Math.min(grid.longest, AROUND * grid.meanLength);
    boolean all = usual < grid.longest && random.nextInt(2 * grid.longest / usual) == 0;
    int low = Math.max(taskMoves.from, cell + 1 - (all ? grid.longest : usual));
    taskMoves.steps += cell - low;
    for (int begin = low; begin <= cell; begin++) {
      for (int task = schedule.head[begin]; task != CellSchedule.NONE; task = schedule.next[task]) {
        int end = begin + grid.length[task];
        taskMoves.steps += 3;
        if (end > cell
            && (cell - begin < reach || end - cell <= reach)
            && end <= taskMoves.to
            && grid.plan.uses(task, resource)) {
          int slot = seen < MOST_TRIED ? seen : random.nextInt(seen + 1);
          seen++;
          if (slot < MOST_TRIED) {
            candidates[slot] = task;
          }
        }
      }
    }
    return Math.min(seen, MOST_TRIED);
  }

  private void tryTask(int task, int cell, int reach, boolean farMove) {
    int earliest = taskMoves.earliest(task);
    int latest = taskMoves.latest(task);
    int before = cell - grid.length[task];
    int begin = schedule.start[task];
    int low = farMove ? before - reach : begin - reach;
    int high = farMove ? cell + reach : begin + reach;
    tryStarts(task, Math.max(earliest, low), Math.min(latest, before));
    tryStarts(task, Math.max(earliest, cell + 1), Math.min(latest, high));
    if (farMove && (earliest < low || latest > high)) {
      int far = earliest + random.nextInt(latest - earliest + 1);
      if (far < low - reach || far > high) {
        tryStarts(task, far, Math.min(latest, far + reach));
      }
    }
  }

  private void tryStarts(int task, int low, int high) {
    if (low > high) {
      return;
    }
    taskMoves.evaluate(task, low, high);
    for (int begin = low; begin <= high; begin++) {
      long change = taskMoves.change[begin - low];
      if (change <= bestChange) {
        ties = change < bestChange ? 1 : ties + 1;
        if (ties == 1 || random.nextInt(ties) == 0) {
          bestChange = change;
          bestTask = task;
          bestStart = begin;
        }
      }
    }
  }
}
