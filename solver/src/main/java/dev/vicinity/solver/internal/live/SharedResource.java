package dev.vicinity.solver.internal.live;

import dev.vicinity.filters.cumulative.internal.LiveResource;
import java.util.List;

/**
 * A resource: its constraint in the engine, its calendar, and its tasks by time. Between searches
 * every start is fixed, so the constraint's profile is the present load.
 */
final class SharedResource {
  /** The answer of a query that finds no time. */
  static final long NEVER = Long.MAX_VALUE;

  final int number;
  final String name;
  final CapacityCalendar calendar;

  // Apart, so that looking for tasks to move never wades through fixed bookings.
  final BufferedIndex fixed = new BufferedIndex();
  final BufferedIndex flexible = new BufferedIndex();

  LiveResource constraint;

  SharedResource(
      int number, String name, LiveResource constraint, List<CapacityCalendar.Period> periods) {
    this.number = number;
    this.name = name;
    this.constraint = constraint;
    calendar = new CapacityCalendar(constraint, periods);
  }

  /** The least capacity that is free in [from, to). */
  long free(long from, long to) {
    return Limits.LOAD - constraint.profile().max(from, to);
  }

  /** The first time in [from, to) with less than a demand free, or never. */
  long firstShort(long from, long to, long demand) {
    if (from >= to) {
      return NEVER;
    }
    return demand > Limits.LOAD
        ? from
        : Math.max(from, constraint.profile().startOfFirstAbove(from, to, Limits.LOAD - demand));
  }

  /** The last such time, or never. */
  long lastShort(long from, long to, long demand) {
    long end =
        from >= to
            ? Long.MIN_VALUE
            : constraint.profile().endOfLastAbove(from, to, Limits.LOAD - demand);
    return end == Long.MIN_VALUE ? NEVER : Math.min(end, to) - 1;
  }

  /** The first start in a range with room for a load, or any later time if there is none. */
  long earliestFit(long from, long latest, long duration, int demand) {
    return demand > calendar.highest()
        ? NEVER
        : constraint.profile().earliestFit(from, latest, duration, Limits.LOAD - demand);
  }

  /** A time by which fewer than n tasks of each kind, and n periods, have begun since another. */
  long reachAfter(long time, long n) {
    long tasks =
        Math.min(fixed.tree().nthStartAfter(time, n), flexible.tree().nthStartAfter(time, n));
    return Math.min(tasks, calendar.nthChangeAfter(time, n));
  }

  /** The mirror of {@link #reachAfter}. */
  long reachBefore(long time, long n) {
    long tasks =
        Math.max(fixed.tree().nthStartBefore(time, n), flexible.tree().nthStartBefore(time, n));
    return Math.max(tasks, calendar.nthChangeBefore(time, n));
  }

  /** A time from which neither its load nor its capacity changes. */
  long lastChange() {
    return Math.max(
        calendar.lastChange(), Math.max(fixed.tree().lastEnd(), flexible.tree().lastEnd()));
  }
}
