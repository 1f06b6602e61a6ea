package dev.vicinity.solver.internal.schedule;

import dev.vicinity.solver.internal.model.Calendar;
import dev.vicinity.solver.internal.model.Pair;
import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Turns a schedule into a partial order by chaining (Policella, Cesta, Oddi and Smith, 2007). Each
 * task takes its units of a resource from tasks that had ended before it, and must then follow
 * those. Any starts that keep the order overload nothing, and the given ones keep it.
 *
 * <p>Units are handed on in lots, so nothing is sized by a capacity, and there are at most two arcs
 * a use.
 */
public final class Chaining {
  /** Hears that one task must end before another starts. */
  public interface Arcs {
    /** Adds one arc of the partial order. */
    void add(int before, int after);
  }

  /** A step moves or reads one lot. There are many where many tasks run at once. */
  private static final int STEPS_PER_UNIT = 128;

  private static final int STEPS_PER_TASK = 16;
  private static final int STEPS_PER_PAYMENT = 1 << 16;

  /** The holder of the units that a calendar withholds. */
  private static final int CALENDAR = -1;

  private final Plan plan;
  private final Budget budget;
  private final int[] starts;
  private final Arcs arcs;
  private final Int2ObjectOpenHashMap<Pool> pools = new Int2ObjectOpenHashMap<>();

  /**
   * For each lot: the task that hands it on, when that ends in the new schedule, and the units
   * left.
   */
  private final IntArrayList holders = new IntArrayList();

  private final IntArrayList ends = new IntArrayList();
  private final IntArrayList amounts = new IntArrayList();

  /** Scratch: the lots that come free at once. */
  private final LongArrayList released = new LongArrayList();

  private @Nullable Calendars calendars;
  private int origin;
  private long steps;

  /** Prepares to chain some or all tasks of a valid schedule, under the highest capacities. */
  public Chaining(Plan plan, int[] starts, Budget budget, Arcs arcs) {
    this.plan = plan;
    this.starts = starts;
    this.budget = budget;
    this.arcs = arcs;
  }

  /**
   * Makes the tasks respect calendars from a time on. A period of reduced capacity is chained like
   * a task that cannot move. A shutdown is not, so that tasks can move to the other side of it.
   */
  void respect(Calendars given, int from) {
    calendars = given;
    origin = from;
  }

  /**
   * Chains the next task in the order of starts, and returns the first time from a given one at
   * which its units are free. That is no later than its start, if the given time is not.
   */
  public int place(int task, int earliest) {
    int start = earliest;
    for (int use = plan.firstUse[task]; use < plan.firstUse[task + 1]; use++) {
      Pool pool = pool(use);
      pool.advanceTo(starts[task]);
      start = Math.max(start, pool.firstTime(plan.useHeight[use]));
    }
    start = calendars == null ? start : (int) calendars.earliest(task, start);
    int duration = plan.duration[task];
    for (int use = plan.firstUse[task]; use < plan.firstUse[task + 1]; use++) {
      pool(use)
          .take(task, (int) plan.useHeight[use], start, start + duration, starts[task] + duration);
    }
    steps += STEPS_PER_TASK;
    if (steps >= STEPS_PER_PAYMENT) {
      budget.spend(steps / STEPS_PER_UNIT);
      steps = 0;
    }
    return start;
  }

  private Pool pool(int use) {
    return pools.computeIfAbsent(plan.useResource[use], (int resource) -> new Pool(resource));
  }

  /** The units of one resource. */
  private final class Pool {
    /** Lots in use, by their old ends. */
    private final LongHeapPriorityQueue busy = new LongHeapPriorityQueue();

    /** Lots that are free in the old schedule, sorted by their new ends. */
    private final LongArrayList idle = new LongArrayList();

    private final @Nullable Calendar calendar;

    /** The first step of the calendar that is not chained yet. */
    private int nextStep;

    /** The units that no task has taken so far. */
    private int untouched;

    Pool(int resource) {
      untouched = plan.capacity[resource];
      calendar = calendars == null ? null : calendars.of(resource);
      nextStep = calendar == null ? 0 : calendar.stepAt(origin);
    }

    /** Goes on to a time of the old schedule. */
    void advanceTo(int now) {
      for (; calendar != null && calendar.from(nextStep) <= now; nextStep++, steps++) {
        int level = calendar.level(nextStep);
        if (level > 0 && level < calendar.highest) {
          int end = calendar.to(nextStep);
          release(calendar.from(nextStep));
          take(CALENDAR, calendar.highest - level, calendar.from(nextStep), end, end);
        }
      }
      release(now);
    }

    /** Merges the lots in from the back, so that none of the idle ones moves twice. */
    private void release(int now) {
      released.clear();
      while (!busy.isEmpty() && Pair.first(busy.firstLong()) <= now) {
        int lot = Pair.second(busy.dequeueLong());
        released.add(Pair.of(ends.getInt(lot), lot));
      }
      Arrays.sort(released.elements(), 0, released.size());
      int unmoved = idle.size();
      idle.size(unmoved + released.size());
      long[] lots = idle.elements();
      for (int k = released.size() - 1; k >= 0; k--) {
        int place = ~Arrays.binarySearch(lots, 0, unmoved, released.getLong(k));
        System.arraycopy(lots, place, lots, place + k + 1, unmoved - place);
        lots[place + k] = released.getLong(k);
        steps += (unmoved - place) / 4;
        unmoved = place;
      }
    }

    /** The first time in the new schedule at which so many of the idle units are free. */
    int firstTime(long wanted) {
      int time = Integer.MIN_VALUE;
      long free = untouched;
      for (int k = 0; free < wanted && k < idle.size(); k++, steps++) {
        time = Pair.first(idle.getLong(k));
        free += amounts.getInt(Pair.second(idle.getLong(k)));
      }
      return time;
    }

    /** Takes the lots that came free last, which leaves the earlier ones to others. */
    void take(int task, int wanted, int start, int end, int oldEnd) {
      int missing = wanted;
      for (int k = placeOf(Pair.of(start, Integer.MAX_VALUE)) - 1; k >= 0 && missing > 0; k--) {
        int lot = Pair.second(idle.getLong(k));
        int taken = Math.min(missing, amounts.getInt(lot));
        if (task != CALENDAR && holders.getInt(lot) != CALENDAR) {
          arcs.add(holders.getInt(lot), task);
        }
        missing -= taken;
        amounts.set(lot, amounts.getInt(lot) - taken);
        if (amounts.getInt(lot) == 0) {
          idle.removeLong(k);
          steps += (idle.size() - k) / 4;
        }
      }
      untouched -= missing;
      busy.enqueue(Pair.of(oldEnd, holders.size()));
      holders.add(task);
      ends.add(end);
      amounts.add(wanted);
    }

    private int placeOf(long key) {
      return ~Arrays.binarySearch(idle.elements(), 0, idle.size(), key);
    }
  }
}
