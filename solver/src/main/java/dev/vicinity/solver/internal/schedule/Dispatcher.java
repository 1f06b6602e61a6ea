package dev.vicinity.solver.internal.schedule;

import dev.vicinity.solver.internal.model.Calendar;
import dev.vicinity.solver.internal.model.Pair;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * One pass of parallel schedule generation (Kolisch, 1996): time moves forward, and each ready task
 * that fits starts at once, by priority. Deadlines and arcs that close a cycle may be broken.
 *
 * <p>A blocked task queues at the resource that blocked it. When that resource frees, only the
 * front of its queue is tried, which keeps the pass near-linear however many tasks wait.
 *
 * <p>A change of capacity is an event like a task's end. A task that the calendars alone keep out
 * is put off until they let it in.
 */
public final class Dispatcher {
  private static final int NONE = -1;

  /** Failed tries to allow in a whole pass, shared out between its events. */
  private static final int MISSES = 1 << 21;

  private final Plan plan;
  private final int[] priority;
  private final int[] capacity;
  private final int patience;
  private final int[] start;
  private final int[] unplaced;
  private final long[] free;
  private final int[] misses;

  /** The resource from whose queue a candidate was called. */
  private final int[] calledBy;

  private final LongHeapPriorityQueue arriving = new LongHeapPriorityQueue();
  private final LongHeapPriorityQueue running = new LongHeapPriorityQueue();
  private final LongHeapPriorityQueue candidates = new LongHeapPriorityQueue();
  private final LongHeapPriorityQueue[] queues;

  /** Alternating tasks and the resources that blocked them at the present time. */
  private final IntArrayList blocked = new IntArrayList();

  private @Nullable Hours hours;

  /** The tasks that have been put off. The first time is not held against a queue. */
  private final BitSet putOff = new BitSet();

  /** By resource, how many of its misses were tasks that had to be put off again. */
  private final int[] refusals;

  private int placed;
  private int now = Integer.MIN_VALUE;
  private long tries;

  private Dispatcher(Timing timing, int[] priority, int[] capacity) {
    this.plan = timing.plan;
    this.priority = priority;
    this.capacity = capacity;
    patience = Math.max(3, Math.min(64, MISSES / (plan.size + 1)));
    start = new int[plan.size];
    Arrays.setAll(start, task -> (int) timing.earliestStart(task));
    unplaced = plan.forward.ascendingInDegrees();
    free = Arrays.stream(capacity).asLongStream().toArray();
    misses = new int[capacity.length];
    refusals = new int[capacity.length];
    calledBy = new int[plan.size];
    queues = new LongHeapPriorityQueue[capacity.length];
    Arrays.setAll(queues, resource -> new LongHeapPriorityQueue());
  }

  /**
   * Schedules with the lower priority first. No demand may exceed its capacity. Returns null if the
   * schedule would pass the limit on values.
   */
  public static @Nullable Schedule generate(
      Timing timing, int[] priority, int[] capacity, Budget budget) {
    Dispatcher dispatcher = new Dispatcher(timing, priority, capacity);
    return dispatcher.run(budget) ? new Schedule(timing.plan, dispatcher.start) : null;
  }

  private boolean run(Budget budget) {
    if (plan.problem.hasShifts()) {
      Hours opened = new Hours(plan, capacity, budget);
      Arrays.setAll(free, resource -> opened.level[resource]);
      hours = opened;
    }
    for (int task = 0; task < plan.size; task++) {
      if (unplaced[task] == 0) {
        arriving.enqueue(Pair.of(start[task], task));
      }
    }
    while (!arriving.isEmpty() || !running.isEmpty() || nextChange() < Calendar.END) {
      advance(budget);
      while (!candidates.isEmpty()) {
        budget.pace(tries++, plan.size);
        if (!tryToStart(Pair.second(candidates.dequeueLong()))) {
          return false;
        }
      }
      while (!blocked.isEmpty()) {
        int resource = blocked.popInt();
        int task = blocked.popInt();
        queues[resource].enqueue(Pair.of(priority[task], task));
      }
    }
    return placed == plan.size;
  }

  private int nextChange() {
    return hours == null || placed == plan.size ? Calendar.END : hours.nextChange();
  }

  private void advance(Budget budget) {
    now = Math.max(now, Math.min(nextChange(), Math.min(firstTime(arriving), firstTime(running))));
    while (hours != null && nextChange() <= now) {
      budget.spend(1);
      reopen(hours.change(free));
    }
    while (firstTime(running) <= now) {
      int task = Pair.second(running.dequeueLong());
      for (int use = plan.firstUse[task]; use < plan.firstUse[task + 1]; use++) {
        free[plan.useResource[use]] += plan.useHeight[use];
        reopen(plan.useResource[use]);
      }
    }
    while (firstTime(arriving) <= now) {
      int task = Pair.second(arriving.dequeueLong());
      calledBy[task] = NONE;
      candidates.enqueue(Pair.of(priority[task], task));
    }
  }

  private static int firstTime(LongHeapPriorityQueue events) {
    return events.isEmpty() ? Integer.MAX_VALUE : Pair.first(events.firstLong());
  }

  private void reopen(int resource) {
    misses[resource] = 0;
    refusals[resource] = 0;
    callNext(resource);
  }

  private void callNext(int resource) {
    // An idle resource has no later event to call its queue, so it may not give up.
    boolean idle = free[resource] == (hours == null ? capacity : hours.level)[resource];
    if (hours != null && hours.willChange(resource)) {
      idle &= free[resource] > 0 && refusals[resource] < patience;
    }
    boolean hopeful = free[resource] > 0 && misses[resource] < patience;
    if ((idle || hopeful) && !queues[resource].isEmpty()) {
      long next = queues[resource].dequeueLong();
      calledBy[Pair.second(next)] = resource;
      candidates.enqueue(next);
    }
  }

  private boolean tryToStart(int task) {
    long opening = hours == null ? now : plan.openings.earliest(task, now);
    if (opening > now) {
      return putOff(task, opening);
    }
    int blocker = blocker(task);
    if (blocker != NONE) {
      blocked.add(task);
      blocked.add(blocker);
    } else if (!begin(task)) {
      return false;
    }
    if (calledBy[task] != NONE) {
      misses[calledBy[task]] += blocker == NONE ? 0 : 1;
      callNext(calledBy[task]);
    }
    return true;
  }

  private boolean putOff(int task, long opening) {
    if (opening > Problem.LIMIT) {
      return false;
    }
    arriving.enqueue(Pair.of((int) opening, task));
    if (calledBy[task] != NONE) {
      int miss = putOff.get(task) ? 1 : 0;
      misses[calledBy[task]] += miss;
      refusals[calledBy[task]] += miss;
      putOff.set(task);
      callNext(calledBy[task]);
    }
    return true;
  }

  private int blocker(int task) {
    for (int use = plan.firstUse[task]; use < plan.firstUse[task + 1]; use++) {
      if (plan.useHeight[use] > free[plan.useResource[use]]
          || (hours != null && !hours.hasRoom(use, now))) {
        return plan.useResource[use];
      }
    }
    return NONE;
  }

  private boolean begin(int task) {
    if ((long) now + plan.duration[task] > Problem.LIMIT) {
      return false;
    }
    start[task] = now;
    placed++;
    running.enqueue(Pair.of(now + plan.duration[task], task));
    for (int use = plan.firstUse[task]; use < plan.firstUse[task + 1]; use++) {
      free[plan.useResource[use]] -= plan.useHeight[use];
      if (hours != null) {
        hours.book(use, now);
      }
    }
    Network network = plan.forward;
    for (int arc = network.first[task]; arc < network.first[task + 1]; arc++) {
      int head = network.head[arc];
      if (network.ascends(task, arc)) {
        if (now + network.lag[arc] > Problem.LIMIT) {
          return false;
        }
        start[head] = (int) Math.max(start[head], now + network.lag[arc]);
        if (--unplaced[head] == 0) {
          arriving.enqueue(Pair.of(start[head], head));
        }
      }
    }
    return true;
  }
}
