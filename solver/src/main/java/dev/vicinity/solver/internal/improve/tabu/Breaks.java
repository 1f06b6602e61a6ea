package dev.vicinity.solver.internal.improve.tabu;

import dev.vicinity.solver.internal.model.Calendar;
import dev.vicinity.solver.internal.schedule.Calendars;
import dev.vicinity.solver.internal.schedule.Plan;
import java.util.Arrays;

/**
 * A view of the plan's calendars in the times and task numbers of a {@link Shop}. It keeps no copy
 * of them. Immutable.
 */
final class Breaks {
  private final Plan plan;
  private final Calendars calendars;

  /** The plan's task for each of the shop's. */
  private final int[] source;

  /** The shop's time 0 and its unit, in the time of the calendars. */
  private final long origin;

  private final int step;

  Breaks(Plan plan, Calendars calendars, int[] source, long origin, int step) {
    this.plan = plan;
    this.calendars = calendars;
    this.source = source;
    this.origin = origin;
    this.step = step;
  }

  /** The same calendars in a time that runs backward from a given one. */
  Breaks mirror(int end) {
    Calendars opposite = calendars == plan.calendars ? plan.mirroredCalendars : plan.calendars;
    return new Breaks(plan, opposite, source, -inPlan(end), step);
  }

  /** The same calendars for some of the tasks, numbered from 0. */
  Breaks select(int[] tasks, int from, int to) {
    int[] chosen = Arrays.stream(tasks, from, to).map(task -> source[task]).toArray();
    return new Breaks(plan, calendars, chosen, origin, step);
  }

  /** A task's first start from a time on. A wait ends just past {@link Shop#SPAN} at the latest. */
  int earliest(int task, int time) {
    return Math.max(time, inShop(calendars.earliest(source[task], inPlan(time))));
  }

  private long inPlan(int time) {
    return origin + (long) time * step;
  }

  private int inShop(long time) {
    return (int) Math.max(0, Math.min(Shop.SPAN + 1, -Math.floorDiv(origin - time, step)));
  }

  /**
   * Remembers the last opening that each task was found in. A move of the tabu search shifts many
   * tasks a little, so most of them are still there. It belongs to one thread.
   */
  final class Cache {
    /** A task that is ready at a time in [from, until) starts then, but not before it opens. */
    private final int[] from = new int[source.length];

    private final int[] until = new int[source.length];
    private final int[] opens = new int[source.length];

    /** The same as {@link Breaks#earliest}. */
    int earliest(int task, int time) {
      if (time < from[task] || time >= until[task]) {
        load(task, time);
      }
      return Math.max(time, opens[task]);
    }

    private void load(int task, int time) {

      int start = Breaks.this.earliest(task, time);
      int own = source[task];
      long first = -Calendar.END;
      long last = Calendar.END;
      for (int use = plan.firstUse[own]; use < plan.firstUse[own + 1]; use++) {
        Calendar calendar = calendars.of(plan.useResource[use]);
        if (calendar != null) {
          long end = inPlan(start) + plan.duration[own];
          first = Math.max(first, calendar.from(calendar.stepAt(inPlan(start))));
          last = Math.min(last, (long) calendar.to(calendar.stepAt(end - 1)) - plan.duration[own]);
        }
      }
      opens[task] = start > time ? start : inShop(first);
      from[task] = Math.min(time, opens[task]);
      until[task] = inShop(last + 1);
    }
  }
}
