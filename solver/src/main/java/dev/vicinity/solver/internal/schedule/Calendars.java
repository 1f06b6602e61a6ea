package dev.vicinity.solver.internal.schedule;

import dev.vicinity.solver.internal.model.Calendar;
import org.jspecify.annotations.Nullable;

/** The calendars of a plan in one direction of time, and when they let a task run on its own. */
public final class Calendars {
  private final Plan plan;
  private final @Nullable Calendar[] calendars;

  Calendars(Plan plan, boolean mirrored) {
    this.plan = plan;
    calendars = new Calendar[plan.problem.hasShifts() ? plan.capacity.length : 0];
    for (int resource = 0; resource < calendars.length; resource++) {
      Calendar calendar = plan.problem.availability(resource);
      calendars[resource] = calendar != null && mirrored ? calendar.mirror() : calendar;
    }
  }

  /** A resource's capacity over time, unless it is constant. */
  public @Nullable Calendar of(int resource) {
    return calendars.length == 0 ? null : calendars[resource];
  }

  /** A task's first start from a time on, which is at least {@link Calendar#END} if none. */
  public long earliest(int task, long from) {
    int first = plan.firstUse[task];
    int count = calendars.length == 0 ? 0 : plan.firstUse[task + 1] - first;
    long time = from;
    for (int k = 0, agreed = 0; agreed < count; k = (k + 1) % count) {
      Calendar calendar = of(plan.useResource[first + k]);
      long fit =
          calendar == null
              ? time
              : calendar.earliestFit(time, plan.duration[task], plan.useHeight[first + k]);
      agreed = fit == time ? agreed + 1 : 1;
      time = fit;
    }
    return time;
  }
}
