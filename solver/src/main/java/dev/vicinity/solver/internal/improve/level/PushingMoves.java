package dev.vicinity.solver.internal.improve.level;

import dev.vicinity.solver.internal.schedule.Network;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;

/**
 * Moves anywhere in a task's window, which push its linked tasks out of the way. Tasks that links
 * hold close together can then still move. A push may reach any cell, so one search must own them
 * all, and the grid's last cells must keep the precedences.
 */
final class PushingMoves extends TaskMoves {
  private final Grid grid;
  private final int[] start;
  private final long[] pushed = new long[SPAN];
  private final IntArrayFIFOQueue moved = new IntArrayFIFOQueue();

  PushingMoves(CellSchedule schedule) {
    super(schedule, 0, schedule.grid.cells);
    grid = schedule.grid;
    start = schedule.start;
  }

  @Override
  int earliest(int task) {
    return grid.first[task];
  }

  @Override
  int latest(int task) {
    return grid.last[task];
  }

  /** Adds what it costs to push each directly linked task, as if that one moved alone. */
  @Override
  void evaluate(int task, int low, int high) {
    super.evaluate(task, low, high);
    int way = low > start[task] ? 1 : -1;
    Network arcs = way > 0 ? grid.successors : grid.predecessors;
    for (int arc = arcs.first[task]; arc < arcs.first[task + 1]; arc++, steps += 4) {
      int other = arcs.head[arc];
      long offset = way * arcs.lag[arc];
      long first = way > 0 ? Math.max(low + offset, start[other] + 1L) : low + offset;
      long last = way > 0 ? high + offset : Math.min(high + offset, start[other] - 1L);
      if (first <= last && other != task) {
        evaluate(other, (int) first, (int) last, pushed);
        for (int k = 0; k <= last - first; k++) {
          change[(int) (first - offset) - low + k] += pushed[k];
        }
      }
    }
  }

  @Override
  void move(int task, int cell) {
    int way = cell > start[task] ? 1 : -1;
    Network arcs = way > 0 ? grid.successors : grid.predecessors;
    super.move(task, cell);
    for (moved.enqueue(task); !moved.isEmpty(); ) {
      int next = moved.dequeueInt();
      for (int arc = arcs.first[next]; arc < arcs.first[next + 1]; arc++, steps += 4) {
        int other = arcs.head[arc];
        long needed = start[next] + way * arcs.lag[arc];
        if (way * (needed - start[other]) > 0) {
          super.move(other, (int) needed);
          moved.enqueue(other);
        }
      }
    }
  }
}
