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
public final class ParallelScheduler {
  private static final int NONE = -1;

  /** Failed tries to allow in a whole pass, shared out between its events. */
  private static final int MISSES = 1 << 21;

  private final Plan plan;
  private final int[] priority;
  private final int[] capacity;
  private final int missesPerEvent;
  private final int[] start;
  private final int[] unplaced;
  private final long[] free;

  /** By resource, how many tasks from its queue failed to start since it last freed up. */
  private final int[] misses;

  /** By task, the resource from whose queue it became a candidate, if any. */
  private final int[] calledBy;

  private final LongHeapPriorityQueue arriving = new LongHeapPriorityQueue();
  private final LongHeapPriorityQueue running = new LongHeapPriorityQueue();
  private final LongHeapPriorityQueue candidates = new LongHeapPriorityQueue();
  private final LongHeapPriorityQueue[] queues;

  /** Alternating tasks and the resources that blocked them at the present time. */
  private final IntArrayList blocked = new IntArrayList();

  /** Each resource's capacity now. */
  private final int[] level;

  private final boolean[] willChange;

  /** Pairs of a time and the resource whose capacity changes then. */
  private final LongHeapPriorityQueue changes = new LongHeapPriorityQueue();

  /** Holds only the resources with a calendar, on which a task must look ahead to its end. */
  private final ResourceLoads loads;

  /** The tasks that a calendar has put off. The first time does not count as a miss. */
  private final BitSet putOff = new BitSet();

  /** By resource, how many of its misses were tasks that had to be put off again. */
  private final int[] refusals;

  private int placed;
  private int now = Integer.MIN_VALUE;
  private long tries;

  private ParallelScheduler(Timing timing, int[] priority, int[] capacity, Budget budget) {
    this.plan = timing.plan;
    this.priority = priority;
    this.capacity = capacity;
    missesPerEvent = Math.max(3, Math.min(64, MISSES / (plan.size + 1)));
    start = timing.earliestStarts();
    unplaced = plan.forward.ascendingInDegrees();
    free = Arrays.stream(capacity).asLongStream().toArray();
    level = capacity.clone();
    willChange = new boolean[capacity.length];
    loads = new ResourceLoads(plan, plan.calendars, capacity, plan.problem.origin(), budget);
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
    ParallelScheduler scheduler = new ParallelScheduler(timing, priority, capacity, budget);
    return scheduler.run(budget) ? new Schedule(timing.plan, scheduler.start) : null;
  }

  private boolean run(Budget budget) {
    for (int resource = 0; resource < capacity.length; resource++) {
      updateLevel(resource, plan.problem.origin());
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
    return placed == plan.size ? Calendar.END : firstTime(changes);
  }

  /** Gives a resource the capacity that its calendar has at a time, and notes the next change. */
  private void updateLevel(int resource, int time) {
    Calendar calendar = plan.calendars.of(resource);
    if (calendar != null) {
      int step = calendar.stepAt(time);
      free[resource] -= level[resource];
      level[resource] = Math.min(capacity[resource], calendar.level(step));
      free[resource] += level[resource];
      willChange[resource] = step + 1 < calendar.steps();
      if (willChange[resource]) {
        changes.enqueue(Pair.of(calendar.to(step), resource));
      }
    }
  }

  private void advance(Budget budget) {
    now = Math.max(now, Math.min(nextChange(), Math.min(firstTime(arriving), firstTime(running))));
    while (nextChange() <= now && nextChange() < Calendar.END) {
      budget.spend(1);
      long change = changes.dequeueLong();
      updateLevel(Pair.second(change), Pair.first(change));
      reopen(Pair.second(change));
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
    // An idle resource has no later event that would try its queue, so it must go on trying.
    boolean idle = free[resource] == level[resource];
    if (willChange[resource]) {
      idle &= free[resource] > 0 && refusals[resource] < missesPerEvent;
    }
    boolean mayFit = free[resource] > 0 && misses[resource] < missesPerEvent;
    if ((idle || mayFit) && !queues[resource].isEmpty()) {
      long next = queues[resource].dequeueLong();
      calledBy[Pair.second(next)] = resource;
      candidates.enqueue(next);
    }
  }

  private boolean tryToStart(int task) {
    long opening = plan.calendars.earliest(task, now);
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
          || (hasCalendar(use) && loads.earliestFitOfUse(use, now, now) > now)) {
        return plan.useResource[use];
      }
    }
    return NONE;
  }

  private boolean hasCalendar(int use) {
    return plan.calendars.of(plan.useResource[use]) != null;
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
      if (hasCalendar(use)) {
        loads.addUse(use, now, 1);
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
