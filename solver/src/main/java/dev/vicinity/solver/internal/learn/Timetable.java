package dev.vicinity.solver.internal.learn;

import dev.vicinity.solver.internal.model.Calendar;
import dev.vicinity.solver.internal.schedule.Plan;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Time-tabling on one resource, in O(k²) on k tasks, with the pointwise explanations of Schutt,
 * Feydy, Stuckey and Wallace (2011). A short task crosses a long stretch of the profile in one
 * step, explained by an interval, so that no cost grows with the durations. What a calendar
 * withholds is load that needs no explaining.
 */
final class Timetable {
  /** In a key, stands for a change of capacity instead of a task. */
  private static final int CHANGE = Integer.MAX_VALUE;

  private final Trail trail;
  private final int[] task;
  private final int[] duration;
  private final long[] height;

  /** Each task's use in the plan, which is the index in the cause of its events. */
  private final int[] use;

  /** The view that holds minus the capacity, or -1 if the capacity is constant. */
  private final int capacityView;

  private final int constantCapacity;

  private final @Nullable Calendar calendar;

  /** The time in one step of the grid. */
  private final long unit;

  /** Scratch: a key in the high half, and a task's place in the low. */
  private long[] keys;

  /** Stretch s of the profile runs from time[s] to time[s + 1], and no part ends inside it. */
  private int[] time;

  private long[] load;

  /** The stretches that are high enough to keep some task out. */
  private int[] high;

  private int highs;
  private final long tallest;

  Timetable(Formula formula, int resource, Trail trail) {
    this.trail = trail;
    Plan plan = formula.plan;
    int[] first = plan.usesByResource.first;
    use = Arrays.copyOfRange(plan.usesByResource.members, first[resource], first[resource + 1]);
    task = Arrays.stream(use).map(u -> plan.useTask[u]).toArray();
    duration = Arrays.stream(task).map(t -> formula.duration[t]).toArray();
    height = Arrays.stream(use).mapToLong(u -> plan.useHeight[u]).toArray();
    tallest = Arrays.stream(height).max().orElse(0);
    capacityView = resource == formula.levelled ? 2 * formula.cost + 1 : -1;
    constantCapacity = plan.capacity[resource];
    calendar = plan.calendars.of(resource);
    unit = formula.step;
    keys = new long[2 * use.length];
    time = new int[2 * use.length];
    load = new long[2 * use.length];
    high = new int[2 * use.length];
  }

  /** One pass over the tasks. Returns false on failure. */
  boolean propagate() {
    int capacity = capacityBefore(trail.size);
    if (!buildProfile(capacity)) {
      return false;
    }
    for (int k = 0; k < task.length && highs > 0; k++) {
      int earliest = trail.min(task[k]);
      int latest = trail.max(task[k]);
      if (earliest < latest && !sweep(k, earliest, latest, capacity - height[k])) {
        return false;
      }
    }
    return true;
  }

  private boolean buildProfile(int capacity) {
    int count = 0;
    for (int k = 0; k < task.length; k++) {
      int from = trail.max(task[k]);
      int to = trail.min(task[k]) + duration[k];
      if (from < to) {
        keys[count++] = (long) from << 32 | 2L * k;
        keys[count++] = (long) to << 32 | (2L * k + 1);
      }
    }
    if (calendar != null && task.length > 0) {
      count = addChanges(calendar, count);
    }
    Arrays.sort(keys, 0, count);
    trail.ticks += 2L * task.length + 6L * count;
    highs = 0;
    long level = 0;
    for (int s = 0; s + 1 < count; s++) {
      int end = (int) keys[s];
      if (end != CHANGE) {
        level += (end & 1) == 0 ? height[end >> 1] : -height[end >> 1];
      }
      time[s] = (int) (keys[s] >> 32);
      time[s + 1] = (int) (keys[s + 1] >> 32);
      load[s] = level + Math.max(0, capacity - offered(time[s]));
      if (time[s] < time[s + 1] && load[s] + tallest > capacity) {
        high[highs++] = s;
        if (load[s] > capacity) {
          int middle = (int) (((long) time[s] + time[s + 1] - 1) >> 1);
          cover(middle, middle, -1, trail.size, trail.fail());
          return false;
        }
      }
    }
    return true;
  }

  /** Adds keys for the ends of the time that the tasks can reach, and the changes between. */
  private int addChanges(Calendar changing, int parts) {
    int from = Integer.MAX_VALUE;
    int to = Integer.MIN_VALUE;
    for (int k = 0; k < task.length; k++) {
      from = Math.min(from, trail.min(task[k]));
      to = Math.max(to, trail.max(task[k]) + duration[k]);
    }
    int first = changing.stepAt(from * unit);
    int last = changing.stepAt(to * unit - 1);
    int needed = 2 * task.length + last - first + 2;
    if (needed > keys.length) {
      keys = Arrays.copyOf(keys, 2 * needed);
      time = new int[keys.length];
      load = new long[keys.length];
      high = new int[keys.length];
    }
    int count = parts;
    keys[count++] = (long) from << 32 | CHANGE;
    for (int step = first; step < last; step++) {
      keys[count++] = (changing.to(step) / unit) << 32 | CHANGE;
    }
    keys[count++] = (long) to << 32 | CHANGE;
    return count;
  }

  /** The capacity at a point, whatever the cost allows. */
  private int offered(int point) {
    return calendar == null ? constantCapacity : calendar.level(calendar.stepAt(point * unit));
  }

  /** Moves both bounds of a task off the stretches that are above its room and not its own. */
  private boolean sweep(int k, int earliest, int latest, long room) {
    int view = 2 * task[k];
    int length = duration[k];
    int cause = Trail.cause(Trail.PROFILE, use[k]);
    int start = earliest;
    int h = 0;
    for (; h < highs && time[high[h]] < start + length; h++) {
      int s = high[h];
      int to = time[s + 1];
      if (to > start && load[s] > room && (time[s] < latest || to > earliest + length)) {
        if (!trail.raise(view, to, cause, Math.min(to, start + length) - 1)) {
          return false;
        }
        start = to;
      }
    }
    trail.ticks += 4 + h;
    start = latest;
    for (h = highs - 1; h >= 0 && time[high[h] + 1] > start; h--) {
      int s = high[h];
      int from = time[s];
      boolean own = from >= latest && time[s + 1] <= earliest + length;
      if (from < start + length && load[s] > room && !own) {
        if (!trail.raise(view + 1, (long) length - from, cause, Math.max(from, start))) {
          return false;
        }
        start = from - length;
      }
    }
    trail.ticks += highs - h;
    return true;
  }

  /** Why an event took the view of a use's task to a value. */
  void explain(int pushedUse, int event, int value, LongArrayList reason) {
    int k = Arrays.binarySearch(use, pushedUse);
    int view = trail.view[event];
    int point = trail.note[event];
    if ((view & 1) == 0) {
      trail.require(view, point + 1L - duration[k], reason);
      cover(point, Math.max(point, value - 1), k, event, reason);
    } else {
      trail.require(view, -point, reason);
      cover((int) Math.min(point, (long) duration[k] - value), point, k, event, reason);
    }
  }

  /**
   * Lists tasks that, before an event, ran through all of some points and left no room there for
   * the pushed task, if any. Those that came to do so last are left out where they can be spared.
   */
  private void cover(int from, int to, int pushed, int event, LongArrayList reason) {
    int offered = offered(from);
    int capacity = Math.min(offered, capacityBefore(event));
    long spare = (pushed < 0 ? 0 : height[pushed]) - capacity - 1L;
    int count = 0;
    for (int k = 0; k < task.length; k++) {
      int view = 2 * task[k];
      long least = to + 1L - duration[k];
      if (trail.bound[view + 1] >= -from && trail.bound[view] >= least && k != pushed) {
        int since = Math.max(since(view, least), since(view + 1, -from));
        if (since < event) {
          keys[count++] = (long) since << 32 | k;
          spare += height[k];
        }
      }
    }
    Arrays.sort(keys, 0, count);
    trail.ticks += 2L * task.length + 10L * count;
    while (count > 0) {
      int k = (int) keys[--count];
      if (height[k] <= spare) {
        spare -= height[k];
      } else {
        trail.require(2 * task[k], to + 1L - duration[k], reason);
        trail.require(2 * task[k] + 1, -from, reason);
      }
    }
    if (capacityView >= 0 && (calendar == null || capacity + spare < offered)) {
      trail.require(capacityView, -(capacity + spare), reason);
    }
  }

  private int since(int view, long value) {
    return value <= trail.rootBound[view] ? Trail.NONE : trail.eventOf(view, (int) value);
  }

  private int capacityBefore(int event) {
    return capacityView < 0 ? constantCapacity : -trail.boundBefore(capacityView, event);
  }
}
