package dev.vicinity.solver.internal.schedule;

import dev.vicinity.filters.internal.Profile;
import dev.vicinity.solver.internal.model.Calendar;
import dev.vicinity.solver.internal.model.Pair;
import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The calendars as a {@link Dispatcher} meets them: the capacities now, and what lies ahead. */
final class Hours {
  /** Each resource's capacity now. */
  final int[] level;

  private final Plan plan;
  private final int[] capacity;
  private final int[] step;
  private final @Nullable Bookings[] bookings;

  /** Pairs of a time and the resource whose capacity changes then. */
  private final LongHeapPriorityQueue changes = new LongHeapPriorityQueue();

  /** Begins at the plan's origin. No level passes the given capacities. */
  Hours(Plan plan, int[] capacity, Budget budget) {
    this.plan = plan;
    this.capacity = capacity;
    level = capacity.clone();
    step = new int[capacity.length];
    bookings = new Bookings[capacity.length];
    int origin = plan.problem.origin();
    for (int resource = 0; resource < capacity.length; resource++) {
      Calendar calendar = plan.problem.availability(resource);
      if (calendar != null) {
        bookings[resource] =
            new Bookings(new Profile(), calendar, capacity[resource], origin, budget);
        enter(resource, calendar.stepAt(origin));
      }
    }
  }

  /** When a capacity next changes, or {@link Calendar#END}. */
  int nextChange() {
    return changes.isEmpty() ? Calendar.END : Pair.first(changes.firstLong());
  }

  /** Makes the next change, in {@link #level} and in what is free, and returns its resource. */
  int change(long[] free) {
    int resource = Pair.second(changes.dequeueLong());
    free[resource] -= level[resource];
    enter(resource, step[resource] + 1);
    free[resource] += level[resource];
    return resource;
  }

  /** Whether a resource's capacity will change again. */
  boolean willChange(int resource) {
    Calendar calendar = plan.problem.availability(resource);
    return calendar != null && step[resource] + 1 < calendar.steps();
  }

  /** Whether a use that starts now has room beside the running tasks, as the capacity changes. */
  boolean hasRoom(int use, int now) {
    Bookings booked = bookings[plan.useResource[use]];
    int duration = plan.duration[plan.useTask[use]];
    return booked == null || booked.earliestFit(now, now, duration, plan.useHeight[use]) == now;
  }

  /** Notes that a use starts now. */
  void book(int use, int now) {
    Bookings booked = bookings[plan.useResource[use]];
    if (booked != null) {
      booked.add(now, plan.duration[plan.useTask[use]], plan.useHeight[use]);
    }
  }

  private void enter(int resource, int next) {
    Calendar calendar = Objects.requireNonNull(plan.problem.availability(resource));
    step[resource] = next;
    level[resource] = Math.min(capacity[resource], calendar.level(next));
    if (willChange(resource)) {
      changes.enqueue(Pair.of(calendar.to(next), resource));
    }
  }
}
