package dev.vicinity.solver.internal.schedule;

import dev.vicinity.solver.internal.model.Calendar;
import dev.vicinity.solver.internal.model.Groups;
import dev.vicinity.solver.internal.model.Pair;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntToLongFunction;

/**
 * Energy bounds for one resource, which treat tasks as a fluid. Needs every demand within the
 * capacity and the critical path within the limit on values.
 */
public final class Workload {
  private final Timing timing;
  private final Plan plan;
  private final Budget budget;
  private final int resource;
  private final int capacity;

  /** Pairs of an earliest start and a use, ascending. */
  private final long[] arrivals;

  /** Sorts the uses of a resource. */
  public Workload(Timing timing, int resource, Budget budget) {
    this.timing = timing;
    this.plan = timing.plan;
    this.budget = budget;
    this.resource = resource;
    capacity = plan.capacity[resource];
    Groups uses = plan.usesByResource;
    budget.spend(uses.size(resource));
    arrivals =
        Arrays.stream(uses.members, uses.first[resource], uses.first[resource + 1])
            .mapToLong(use -> Pair.of((int) timing.earliestStart(plan.useTask[use]), use))
            .toArray();
    Arrays.sort(arrivals);
  }

  /**
   * The greatest, over all sets of tasks, of their first start plus their energy at full capacity
   * plus their least tail. Also the same for the tasks of which no two fit side by side, taken as
   * one machine.
   */
  public long leastMakespan() {
    long[] exclusive =
        Arrays.stream(arrivals)
            .filter(arrival -> 2 * plan.useHeight[Pair.second(arrival)] > capacity)
            .toArray();
    Calendar varying = plan.calendars.of(resource);
    Calendar calendar = varying == null ? Calendar.constant(capacity) : varying;
    budget.spend(calendar.steps() / 8);
    long lowestAlone = leastHeight(exclusive);
    Supply machine = new Supply(calendar, level -> level < lowestAlone ? 0 : 1);
    long bound = preemptiveMakespan(exclusive, machine, use -> plan.duration[plan.useTask[use]]);
    if (exclusive.length == arrivals.length && varying == null) {
      return bound;
    }
    long lowest = leastHeight(arrivals);
    Supply shared = new Supply(calendar, level -> level < lowest ? 0 : level);
    return Math.max(bound, preemptiveMakespan(arrivals, shared, plan::energy));
  }

  /** Jackson's preemptive schedule, longest tail first, on a clock of the energy supplied. */
  private long preemptiveMakespan(long[] uses, Supply supply, IntToLongFunction amount) {
    LongHeapPriorityQueue waiting = new LongHeapPriorityQueue();
    long[] left = new long[uses.length];
    long bound = -Problem.LIMIT;
    long now = 0;
    int next = 0;
    for (long round = 0; next < uses.length || !waiting.isEmpty(); round++) {
      budget.pace(round, uses.length);
      long arrival = next < uses.length ? supply.until(Pair.first(uses[next])) : supply.total();
      if (!waiting.isEmpty()) {
        int urgent = Pair.second(waiting.firstLong());
        if (left[urgent] <= arrival - now) {
          now += left[urgent];
          bound = Math.max(bound, supply.timeOf(now) - Pair.first(waiting.dequeueLong()));
          continue;
        }
        if (next == uses.length) {
          return Problem.LIMIT + 1L;
        }
        left[urgent] -= arrival - now;
      }
      int use = Pair.second(uses[next]);
      now = arrival;
      left[next] = amount.applyAsLong(use);
      long tail = Math.min(Problem.LIMIT, timing.tail(plan.useTask[use]));
      waiting.enqueue(Pair.of((int) -tail, next++));
    }
    return bound;
  }

  private long leastHeight(long[] uses) {
    return Arrays.stream(uses).map(use -> plan.useHeight[Pair.second(use)]).min().orElse(0);
  }

  /** The greatest single demand. */
  public int tallest() {
    return (int) Arrays.stream(arrivals).map(a -> plan.useHeight[Pair.second(a)]).max().orElse(0);
  }

  /** The least level at which all energy meets its deadlines, or else the capacity plus one. */
  public long leastPeak() {
    long low = tallest();
    long high = capacity + 1L;
    while (low < high) {
      long level = Math.min(2 * low, (low + high) / 2);
      if (firstMiss((int) level).isPresent()) {
        low = level + 1;
      } else {
        high = level;
      }
    }
    return low;
  }

  /** Tasks whose energy exceeds what the capacity offers between their windows' ends, or none. */
  IntList overload() {
    OptionalInt miss = firstMiss(capacity);
    IntList tasks = new IntArrayList();
    long whole = 0;
    long rest = 0;
    for (int k = arrivals.length - 1; miss.isPresent() && k >= 0; k--) {
      int use = Pair.second(arrivals[k]);
      if (timing.latestEnd(plan.useTask[use]) <= miss.getAsInt()) {
        tasks.add(plan.useTask[use]);
        whole += (rest + plan.energy(use)) / capacity;
        rest = (rest + plan.energy(use)) % capacity;
        if (Pair.first(arrivals[k]) + whole + Long.signum(rest) > miss.getAsInt()) {
          break;
        }
      }
    }
    tasks.sort(null);
    return tasks;
  }

  /** The first deadline that preemptive earliest-deadline-first misses at a level. O(k log k). */
  private OptionalInt firstMiss(int level) {
    LongHeapPriorityQueue due = new LongHeapPriorityQueue();
    long[] left = new long[arrivals.length];
    long now = Long.MIN_VALUE;
    int next = 0;
    for (long round = 0; next < arrivals.length || !due.isEmpty(); round++) {
      budget.pace(round, arrivals.length);
      long arrival = next < arrivals.length ? Pair.first(arrivals[next]) : Long.MAX_VALUE;
      long until = due.isEmpty() ? arrival : Math.min(arrival, Pair.first(due.firstLong()));
      long supply = due.isEmpty() ? 0 : (until - now) * level;
      while (!due.isEmpty() && supply > 0) {
        int urgent = Pair.second(due.firstLong());
        long served = Math.min(supply, left[urgent]);
        supply -= served;
        left[urgent] -= served;
        if (left[urgent] == 0) {
          due.dequeueLong();
        }
      }
      now = until;
      if (!due.isEmpty() && Pair.first(due.firstLong()) <= now) {
        return OptionalInt.of((int) now);
      }
      if (arrival == now) {
        int use = Pair.second(arrivals[next]);
        long deadline = timing.latestEnd(plan.useTask[use]);
        if (deadline <= Problem.LIMIT) {
          left[next] = plan.energy(use);
          due.enqueue(Pair.of((int) deadline, next));
        }
        next++;
      }
    }
    return OptionalInt.empty();
  }
}
