package dev.vicinity.filters.cumulative.internal;

import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Subset;
import dev.vicinity.filters.internal.Contrary;
import dev.vicinity.filters.internal.SortBuffer;
import dev.vicinity.filters.internal.TaskTable;

/**
 * Explains any energy rule, in O(k log k) on k tasks. It supposes the {@link Contrary} of the
 * claim, and finds the narrowest window with a given edge that the tasks then overload.
 *
 * <p>A task counts with the least time that it must spend in the window, and its facts are the
 * weakest that hold it there so long. What the overload has to spare lets the smallest tasks go.
 */
final class EnergyReasons {
  /** Energies saturate here. */
  private static final long HUGE = 1L << 62;

  private static final long MOST_SORTED = 1L << 32;

  private final Demands demands;
  private final TaskTable tasks;
  private final SortBuffer order = new SortBuffer();

  // A row for each task that must reach past the given edge. Times are negated if that opens the
  // window, so that the window always lies before it.
  private int rows;
  private int[] taskOf = new int[0];
  private long[] heights = new long[0];
  private long[] reaches = new long[0];
  private long[] overlaps = new long[0];

  /** How much energy the window could lose and still be overloaded. */
  private long spare;

  EnergyReasons(Demands demands) {
    this.demands = demands;
    tasks = demands.tasks;
  }

  /** The note for a window that a task's bound closes, or else opens. */
  static int note(int task, boolean closes) {
    return 2 * task + (closes ? 1 : 0);
  }

  static int taskOf(Reason reason) {
    return reason.note() >> 1;
  }

  static boolean closes(Reason reason) {
    return (reason.note() & 1) == 1;
  }

  /** Explains by a window that closes at a time, or opens at it if the note says so. */
  boolean explain(Reason reason, long time) {
    boolean closes = closes(reason);
    long edge = closes ? time : -time;
    read(reason, closes, edge);
    long capacity = Contrary.max(reason, demands.capacity);
    long far = findOverload(capacity, edge);
    if (far == edge) {
      return false;
    }
    long from = closes ? far : time;
    long to = closes ? time : -far;
    order.clear();
    for (int row = 0; row < rows; row++) {
      overlaps[row] = Math.min(overlaps[row], reaches[row] - far);
      if (overlaps[row] > 0) {
        long gained = overlaps[row] - firstOverlap(reason, taskOf[row], from, to);
        order.add(Math.min(MOST_SORTED, times(heights[row], Math.max(0, gained))), row);
      }
    }
    order.sort();
    for (int i = 0; i < order.size(); i++) {
      int row = order.index(i);
      long gained = overlaps[row] - firstOverlap(reason, taskOf[row], from, to);
      long given = Math.max(0, Math.min(gained, spare / heights[row]));
      spare -= given * heights[row];
      state(reason, row, overlaps[row] - given, from, to);
    }
    Contrary.atMost(reason, demands.capacity, capacity + spare / (to - from));
    return true;
  }

  private void read(Reason reason, boolean closes, long edge) {
    Subset items = reason.items();
    if (taskOf.length < items.size()) {
      taskOf = new int[items.size() + items.size() / 2];
      heights = new long[taskOf.length];
      reaches = new long[taskOf.length];
      overlaps = new long[taskOf.length];
    }
    rows = 0;
    for (int i = 0; i < items.size(); i++) {
      int task = items.item(i);
      long length = length(reason, task);
      long start = latestStart(reason, task, length);
      long end = earliestEnd(reason, task, length);
      overlaps[rows] = Math.min(length, edge - (closes ? start : -end));
      if (overlaps[rows] > 0 && Contrary.min(reason, tasks.presence(task)) == 1) {
        reaches[rows] = Math.min(edge, closes ? end : -start);
        heights[rows] = Contrary.min(reason, demands.height(task));
        taskOf[rows] = task;
        rows += heights[rows] > 0 ? 1 : 0;
      }
    }
  }

  /**
   * Widens the window until it is overloaded, and returns its far side, or the edge if it never is.
   * A task begins to count at its reach, and stops once all of its overlap is in.
   */
  private long findOverload(long capacity, long edge) {
    order.clear();
    for (int row = 0; row < rows; row++) {
      order.add(reaches[row], 2 * row);
      order.add(reaches[row] - overlaps[row], 2 * row + 1);
    }
    order.sort();
    long far = edge;
    long slope = -capacity;
    long excess = 0;
    for (int i = order.size() - 1; i >= 0 && excess > -HUGE; i--) {
      excess += times(slope, far - order.key(i));
      far = order.key(i);
      if (excess > 0) {
        spare = excess - 1;
        return far;
      }
      long height = heights[order.index(i) >> 1];
      slope += (order.index(i) & 1) == 0 ? height : -height;
    }
    return edge;
  }

  /** The time that a task always had to spend in a window, which costs nothing to state. */
  private long firstOverlap(Reason reason, int task, long from, long to) {
    int start = tasks.start(task);
    long length = reason.firstMin(tasks.duration(task));
    long inside = Math.min(reason.firstMin(start) + length - from, to - reason.firstMax(start));
    return Math.max(0, Math.min(inside, Math.min(length, to - from)));
  }

  /** States that a row spends at least some time in a window. */
  private void state(Reason reason, int row, long overlap, long from, long to) {
    if (overlap == 0) {
      return;
    }
    int task = taskOf[row];
    int start = tasks.start(task);
    int end = tasks.end(task);
    long length = length(reason, task);
    boolean endsLate = end >= 0 && Contrary.min(reason, end) >= from + overlap;
    boolean startsEarly = Contrary.max(reason, start) <= to - overlap;
    if (endsLate) {
      Contrary.atLeast(reason, end, from + overlap);
    } else {
      Contrary.atLeast(reason, start, from + overlap - length);
    }
    if (startsEarly) {
      Contrary.atMost(reason, start, to - overlap);
    } else {
      Contrary.atMost(reason, end, to - overlap + length);
    }
    Contrary.atLeast(reason, tasks.duration(task), endsLate && startsEarly ? overlap : length);
    Contrary.atLeast(reason, tasks.presence(task), 1);
    Contrary.atLeast(reason, demands.height(task), heights[row]);
  }

  private long length(Reason reason, int task) {
    return tasks.end(task) < 0 ? ~tasks.end(task) : Contrary.min(reason, tasks.duration(task));
  }

  private long latestStart(Reason reason, int task, long length) {
    long start = Contrary.max(reason, tasks.start(task));
    int end = tasks.end(task);
    return end < 0 ? start : Math.min(start, Contrary.max(reason, end) - length);
  }

  private long earliestEnd(Reason reason, int task, long length) {
    long reached = Contrary.min(reason, tasks.start(task)) + length;
    int end = tasks.end(task);
    return end < 0 ? reached : Math.max(reached, Contrary.min(reason, end));
  }

  /** The product of a rate and a time that is not negative. */
  private static long times(long rate, long time) {
    return Math.multiplyHigh(Math.abs(rate), time) != 0 || (Math.abs(rate) * time) >>> 62 != 0
        ? Long.signum(rate) * HUGE
        : rate * time;
  }
}
