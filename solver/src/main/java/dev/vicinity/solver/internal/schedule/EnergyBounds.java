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
public final class EnergyBounds {
  private final Timing timing;
  private final Plan plan;
  private final Budget budget;
  private final int resource;
  private final int capacity;

  /** Pairs of an earliest start and a use, ascending. */
  private final long[] arrivals;

  /** Sorts the uses of a resource. */
  public EnergyBounds(Timing timing, int resource, Budget budget) {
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
    Calendar calendar = plan.calendar(resource);
    budget.spend(calendar.steps() / 8);
    long lowestAlone = leastHeight(exclusive);
    Supply machine = new Supply(calendar, level -> level < lowestAlone ? 0 : 1);
    IntToLongFunction due = task -> -Math.min(Problem.LIMIT, timing.tail(task));
    long bound =
        lateness(exclusive, machine, use -> plan.duration[plan.useTask[use]], due, Problem.LIMIT)
            .amount();
    if (exclusive.length == arrivals.length && plan.calendars.of(resource) == null) {
      return bound;
    }
    long lowest = leastHeight(arrivals);
    Supply shared = new Supply(calendar, level -> level < lowest ? 0 : level);
    return Math.max(bound, lateness(arrivals, shared, plan::energy, due, Problem.LIMIT).amount());
  }

  /** How far past its due time the latest use ends, and that due time. */
  private record Lateness(long amount, int due) {}

  /**
   * Runs Jackson's preemptive schedule, earliest due time first, on a clock of the energy supplied.
   * With minus the tails as due times, the greatest lateness is the makespan. It leaves out the
   * uses that are never due, and stops once one is later than allowed. O(k log k).
   */
  private Lateness lateness(
      long[] uses,
      Supply supply,
      IntToLongFunction amountOfUse,
      IntToLongFunction dueOfTask,
      int allowed) {
    LongHeapPriorityQueue waiting = new LongHeapPriorityQueue();
    long[] left = new long[uses.length];
    Lateness worst = new Lateness(-Problem.LIMIT, 0);
    long now = 0;
    int next = 0;
    for (long round = 0;
        worst.amount() <= allowed && (next < uses.length || !waiting.isEmpty());
        round++) {
      budget.pace(round, uses.length);
      long arrival = next < uses.length ? supply.until(Pair.first(uses[next])) : supply.total();
      if (!waiting.isEmpty()) {
        int urgent = Pair.second(waiting.firstLong());
        int due = Pair.first(waiting.firstLong());
        if (left[urgent] <= arrival - now) {
          waiting.dequeueLong();
          now += left[urgent];
          long late = supply.timeOf(now) - due;
          worst = late > worst.amount() ? new Lateness(late, due) : worst;
          continue;
        }
        if (next == uses.length) {
          return new Lateness(Problem.LIMIT + 1L, due);
        }
        left[urgent] -= arrival - now;
      }
      int use = Pair.second(uses[next]);
      now = arrival;
      long due = dueOfTask.applyAsLong(plan.useTask[use]);
      if (due <= Problem.LIMIT) {
        left[next] = amountOfUse.applyAsLong(use);
        waiting.enqueue(Pair.of((int) due, next));
      }
      next++;
    }
    return worst;
  }

  private long leastHeight(long[] uses) {
    return Arrays.stream(uses).map(use -> plan.useHeight[Pair.second(use)]).min().orElse(0);
  }

  /** The least level at which all energy meets its deadlines, or else the capacity plus one. */
  public long leastPeak() {
    long low = Arrays.stream(arrivals).map(a -> plan.useHeight[Pair.second(a)]).max().orElse(0);
    long high = capacity + 1L;
    while (low < high) {
      long level = Math.min(2 * low, (low + high) / 2);
      if (firstMiss(new Supply(Calendar.constant((int) level), rate -> rate)).isPresent()) {
        low = level + 1;
      } else {
        high = level;
      }
    }
    return low;
  }

  /** Tasks whose energy exceeds what the calendar offers between their windows' ends, or none. */
  IntList overload() {
    Supply supply = new Supply(plan.calendar(resource), rate -> rate);
    OptionalInt miss = firstMiss(supply);
    IntList tasks = new IntArrayList();
    // The tasks so far would have to start before this reading of the supply.
    long needed = supply.until(miss.orElse(0));
    for (int k = arrivals.length - 1; miss.isPresent() && k >= 0; k--) {
      int use = Pair.second(arrivals[k]);
      if (timing.latestEnd(plan.useTask[use]) <= miss.getAsInt()) {
        tasks.add(plan.useTask[use]);
        needed -= plan.energy(use);
        if (needed < supply.until(Pair.first(arrivals[k]))) {
          break;
        }
      }
    }
    tasks.sort(null);
    return tasks;
  }

  /** The first deadline that a preemptive schedule misses. */
  private OptionalInt firstMiss(Supply supply) {
    Lateness late = lateness(arrivals, supply, plan::energy, timing::latestEnd, 0);
    return late.amount() > 0 ? OptionalInt.of(late.due()) : OptionalInt.empty();
  }
}
