package dev.vicinity.filters.cumulative.internal;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Subset;
import dev.vicinity.filters.internal.SortBuffer;
import dev.vicinity.filters.internal.TaskFacts;
import dev.vicinity.filters.internal.TaskTable;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The compulsory parts that lay in a stretch of time when a deduction was made, from which a reason
 * picks a few. With time reversed, a part from a to b lies from -b to -a.
 */
final class PastParts {
  /** No point in time. */
  static final long NONE = Long.MIN_VALUE;

  /** The last point that all the parts of the latest {@link #choose} cover, and the first. */
  long last;

  long first;

  private final Demands demands;
  private final TaskTable tasks;
  private final TaskFacts ahead;
  private final TaskFacts back;
  private final SortBuffer order = new SortBuffer();
  private final IntArrayList chosen = new IntArrayList();
  private int[] task = new int[16];
  private int[] height = new int[16];
  private long[] from = new long[16];
  private long[] to = new long[16];
  private int count;
  private TaskFacts facts;

  /** By how much the chosen parts pass the room that they were to fill. */
  private long spare;

  PastParts(Demands demands) {
    this.demands = demands;
    tasks = demands.tasks;
    ahead = new TaskFacts(tasks, true);
    back = new TaskFacts(tasks, false);
    facts = ahead;
  }

  /** The tasks, seen in one direction of time. */
  TaskFacts facts(boolean forward) {
    return forward ? ahead : back;
  }

  /** Gathers the parts that meet the points from one to another, but for one task's. */
  void gather(Reason reason, boolean forward, long low, long high, int except) {
    facts = facts(forward);
    count = 0;
    long earliest = forward ? low : -high - 1;
    long latest = forward ? high : -low - 1;
    Domains now = reason.now();
    Subset items = reason.itemsMeeting(earliest, latest);
    for (int i = 0; i < items.size(); i++) {
      int item = items.item(i);
      if (tasks.latestStart(now, item) <= latest
          && tasks.earliestEnd(now, item) > earliest
          && item != except) {
        long begins = facts.latestStart(reason, item);
        long ends = facts.earliestEnd(reason, item);
        if (begins < ends && begins <= high && ends > low && facts.isPresent(reason, item)) {
          add(item, reason.min(demands.height(item)), begins, ends);
        }
      }
    }
  }

  /** The first point from one to another at which the parts total more than some room. */
  long firstAbove(long low, long high, long room) {
    return low > high ? NONE : loadAt(low) > room ? low : sweep(low, high, room, true);
  }

  /** The last such point. */
  long lastAbove(long low, long high, long room) {
    return low > high ? NONE : loadAt(high) > room ? high : sweep(low, high, room, false);
  }

  /**
   * Picks parts that total more than some room at a point. Those that came to cover it last are
   * left out where they can be spared.
   */
  void choose(Reason reason, long point, long room) {
    order.clear();
    spare = -room - 1;

    for (int k = 0; k < count; k++) {
      if (from[k] <= point && point < to[k]) {
        order.add(facts.sinceCovering(reason, task[k], point), k);
        spare += height[k];
      }
    }
    order.sort();
    chosen.clear();
    first = Long.MIN_VALUE;
    last = Long.MAX_VALUE;
    for (int i = order.size() - 1; i >= 0; i--) {
      int k = order.index(i);
      if (height[k] <= spare) {
        spare -= height[k];
      } else {
        chosen.add(k);
        first = Math.max(first, from[k]);
        last = Math.min(last, to[k] - 1);
      }
    }
  }

  /** States that the chosen parts cover some points, and returns the room that they spare. */
  long state(Reason reason, long low, long high) {
    for (int i = 0; i < chosen.size(); i++) {
      int k = chosen.getInt(i);
      facts.covers(reason, task[k], low, high);
      reason.atLeast(demands.height(task[k]), height[k]);
    }
    return spare;
  }

  private void add(int item, int least, long begins, long ends) {
    if (count == task.length) {
      task = Arrays.copyOf(task, 2 * count);
      height = Arrays.copyOf(height, 2 * count);
      from = Arrays.copyOf(from, 2 * count);
      to = Arrays.copyOf(to, 2 * count);
    }
    task[count] = item;
    height[count] = least;
    from[count] = begins;
    to[count++] = ends;
  }

  private long loadAt(long point) {
    long load = 0;
    for (int k = 0; k < count; k++) {
      load += from[k] <= point && point < to[k] ? height[k] : 0;
    }
    return load;
  }

  private long sweep(long low, long high, long room, boolean earliest) {
    order.clear();
    for (int k = 0; k < count; k++) {
      if (from[k] <= high && to[k] > low) {
        order.add(Math.max(low, from[k]), 2 * k);
        order.add(Math.min(high + 1, to[k]), 2 * k + 1);
      }
    }
    order.sort();
    long found = NONE;
    long load = 0;
    for (int i = 0; i + 1 < order.size(); i++) {
      int edge = order.index(i);
      load += (edge & 1) == 0 ? height[edge >> 1] : -height[edge >> 1];
      if (load > room && order.key(i) < order.key(i + 1)) {
        if (earliest) {
          return order.key(i);
        }
        found = order.key(i + 1) - 1;
      }
    }
    return found;
  }
}
