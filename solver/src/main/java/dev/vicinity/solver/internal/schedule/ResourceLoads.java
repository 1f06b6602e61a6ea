package dev.vicinity.solver.internal.schedule;

import dev.vicinity.filters.internal.Profile;
import dev.vicinity.solver.internal.model.Calendar;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.portfolio.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The load of each resource over time, as one pass of list scheduling fills it. What a calendar
 * withholds counts as load, and is added only as far as the pass gets.
 */
final class ResourceLoads {
  private final Plan plan;
  private final Calendars calendars;
  private final int[] capacity;
  private final Budget budget;

  /** By resource, made on first use. */
  private final @Nullable Profile[] profiles;

  /** By resource, the first step of its calendar that is not in its profile yet. */
  private final int[] nextStep;

  /** Empty loads, for tasks that start at or after a given time. */
  ResourceLoads(Plan plan, Calendars calendars, int[] capacity, int origin, Budget budget) {
    this.plan = plan;
    this.calendars = calendars;
    this.capacity = capacity;
    this.budget = budget;
    profiles = new Profile[capacity.length];
    nextStep = new int[capacity.length];
    for (int resource = 0; resource < capacity.length; resource++) {
      Calendar calendar = calendars.of(resource);
      nextStep[resource] = calendar == null ? 0 : calendar.stepAt(origin);
    }
  }

  /** The first time from a given one at which a task fits, or else one past the limit on values. */
  long earliestFit(int task, long from) {
    long latest = Problem.LIMIT;
    int first = plan.firstUse[task];
    int count = plan.firstUse[task + 1] - first;
    long time = from;
    for (int k = 0, agreed = 0; agreed < count && time <= latest; k = k + 1 == count ? 0 : k + 1) {
      long fit = earliestFitOfUse(first + k, time, latest);
      agreed = fit == time ? agreed + 1 : 1;
      time = fit;
    }
    return time;
  }

  /** The same on one of its resources. It gives up with a time after the latest. */
  long earliestFitOfUse(int use, long from, long latest) {
    int resource = plan.useResource[use];
    int duration = plan.duration[plan.useTask[use]];
    long room = capacity[resource] - plan.useHeight[use];
    Calendar calendar = calendars.of(resource);
    if (calendar == null) {
      return profile(resource).earliestFit(from, latest, duration, room);
    }
    long time = calendar.earliestFit(from, duration, plan.useHeight[use]);
    if (time <= latest) {
      withholdUntil(resource, calendar, time + duration);
      do {
        time = profile(resource).earliestFit(time, latest, duration, room);
      } while (time <= latest && withholdUntil(resource, calendar, time + duration));
    }
    return time;
  }

  /** Adds a task at a start, or with a sign of -1 takes it out again. */
  void add(int task, int start, int sign) {
    for (int use = plan.firstUse[task]; use < plan.firstUse[task + 1]; use++) {
      addUse(use, start, sign);
    }
  }

  /** The same on just one of a task's resources. */
  void addUse(int use, int start, int sign) {
    long end = (long) start + plan.duration[plan.useTask[use]];
    profile(plan.useResource[use]).add(start, end, sign * plan.useHeight[use]);
  }

  /** Adds the steps of a calendar that begin before a time. Returns whether any was new. */
  private boolean withholdUntil(int resource, Calendar calendar, long time) {
    int first = nextStep[resource];
    int step = first;
    for (; step < calendar.steps() && calendar.from(step) < time; step++) {
      budget.spend(1);
      int withheld = Math.max(0, capacity[resource] - calendar.level(step));
      profile(resource).add(calendar.from(step), calendar.to(step), withheld);
    }
    nextStep[resource] = step;
    return step > first;
  }

  private Profile profile(int resource) {
    Profile profile = profiles[resource];
    if (profile == null) {
      profile = new Profile();
      profiles[resource] = profile;
    }
    return profile;
  }
}
