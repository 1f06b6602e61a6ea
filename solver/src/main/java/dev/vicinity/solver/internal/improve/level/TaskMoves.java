package dev.vicinity.solver.internal.improve.level;

import dev.vicinity.solver.internal.model.Pair;
import dev.vicinity.solver.internal.schedule.Network;
import dev.vicinity.solver.internal.schedule.Plan;
import it.unimi.dsi.fastutil.longs.LongArrayFIFOQueue;
import java.util.Arrays;

/** Evaluates and makes the moves of single tasks within some cells of a {@link CellSchedule}. */
sealed class TaskMoves permits PushingMoves {
  /** The most starts that are evaluated at once. */
  static final int SPAN = 512;

  /** Pairs of a cell and a resource, which include every overload in these cells. */
  final LongArrayFIFOQueue overloads = new LongArrayFIFOQueue();

  /** What {@link #evaluate} found, for each start from its first. */
  final long[] change = new long[SPAN];

  /** The steps taken, of a few nanoseconds each. */
  long steps;

  final int from;
  final int to;
  private final CellSchedule schedule;
  private final Grid grid;
  private final Plan plan;
  private final int[] start;

  TaskMoves(CellSchedule schedule, int from, int to) {
    this.schedule = schedule;
    this.from = from;
    this.to = to;
    grid = schedule.grid;
    plan = grid.plan;
    start = schedule.start;
  }

  /** A task's first start. */
  int earliest(int task) {
    return (int)
        Math.max(
            Math.max(from, grid.first[task]), start[task] - slack(task, grid.predecessors, -1));
  }

  /** A task's last start. */
  int latest(int task) {
    long latest = Math.min(to - Math.max(1, grid.length[task]), grid.last[task]);
    return (int) Math.min(latest, start[task] + slack(task, grid.successors, 1));
  }

  /**
   * How far its precedences let a task move, later for a way of 1 and earlier for -1. The slack to
   * a task of another lane, as the round began, is split in halves.
   */
  private long slack(int task, Network arcs, long way) {
    int[] frozen = schedule.frozen;
    long least = Integer.MAX_VALUE;
    for (int arc = arcs.first[task]; arc < arcs.first[task + 1]; arc++, steps += 8) {
      int other = arcs.head[arc];
      if (frozen[other] < from || frozen[other] >= to) {
        long half = (way * (frozen[other] - frozen[task]) - arcs.lag[arc]) / 2;
        least = Math.min(least, half - way * (start[task] - frozen[task]));
      } else if (other != task) {
        least = Math.min(least, way * (start[other] - start[task]) - arcs.lag[arc]);
      }
    }
    return least;
  }

  /** Finds how the penalised overload changes if a task starts at each of some cells instead. */
  void evaluate(int task, int low, int high) {
    evaluate(task, low, high, change);
  }

  /** The same for a task that moves alone, into a given array. */
  final void evaluate(int task, int low, int high, long[] change) {
    int length = grid.length[task];
    int begin = start[task];
    int end = begin + length;
    int shift = Math.min(length, Math.abs(low - begin));
    int gained = low < begin ? low : low + length - shift;
    int lost = low < begin ? end - shift : begin;
    Arrays.fill(change, 0, high - low + 1, 0);
    for (int use = plan.firstUse[task]; use < plan.firstUse[task + 1]; use++) {
      long[] load = schedule.load[plan.useResource[use]];
      int[] penalty = schedule.penalty[plan.useResource[use]];
      long height = plan.useHeight[use];
      long limit = schedule.limit[plan.useResource[use]];
      long sum = 0;
      for (int k = 0; k < shift; k++) {
        sum += penalty[gained + k] * within(load[gained + k] + height - limit, height);
        sum -= penalty[lost + k] * within(load[lost + k] - limit, height);
      }
      change[0] += sum;
      for (int left = low; left < high; left++) {
        int right = left + length;
        long added = right >= begin && right < end ? 0 : height;
        long removed = left >= begin && left < end ? 0 : height;
        sum += penalty[right] * within(load[right] + added - limit, height);
        sum -= penalty[left] * within(load[left] + removed - limit, height);
        change[left - low + 1] += sum;
      }
      steps += 8 + shift + 2L * (high - low);
    }
  }

  /** A value cut to the range from 0 to a height, without a branch to mispredict. */
  private static long within(long value, long height) {
    long over = (value & ~(value >> 63)) - height;
    return height + (over & over >> 63);
  }

  /** Moves a task, and queues the overloads that this makes. */
  void move(int task, int cell) {
    int length = grid.length[task];
    int begin = start[task];
    int shift = Math.min(length, Math.abs(cell - begin));
    int gained = cell < begin ? cell : cell + length - shift;
    int lost = cell < begin ? begin + length - shift : begin;
    for (int use = plan.firstUse[task]; use < plan.firstUse[task + 1]; use++) {
      int resource = plan.useResource[use];
      long[] load = schedule.load[resource];
      for (int k = 0; k < shift; k++) {
        load[lost + k] -= plan.useHeight[use];
        load[gained + k] += plan.useHeight[use];
        if (load[gained + k] > schedule.limit[resource] && !schedule.queued[resource][gained + k]) {
          schedule.queued[resource][gained + k] = true;
          overloads.enqueue(Pair.of(gained + k, resource));
        }
      }
      steps += 8 + shift;
    }
    schedule.relink(task, cell);
  }
}
