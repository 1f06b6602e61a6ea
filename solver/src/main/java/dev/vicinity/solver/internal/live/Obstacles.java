package dev.vicinity.solver.internal.live;

import static dev.vicinity.solver.internal.live.SharedResource.NEVER;

import dev.vicinity.solver.internal.live.CapacityCalendar.Period;
import dev.vicinity.solver.internal.live.Refusal.Excess;

/**
 * Tests a task against the load that no move can take away: calendars, fixed tasks, and the
 * compulsory parts of flexible ones. It reads the profiles, and looks at tasks only where those
 * show too little room. This settles most refusals.
 */
final class Obstacles {
  /** The answer when the work ran out. */
  static final long UNKNOWN = Long.MIN_VALUE;

  private final Timetable timetable;
  private final TaskTable tasks;
  private final Evidence evidence;
  private final Intervals found = new Intervals();

  Obstacles(Timetable timetable, Evidence evidence) {
    this.timetable = timetable;
    this.evidence = evidence;
    tasks = timetable.tasks;
  }

  /**
   * The first start in a range that such load allows, never if there is none, or unknown. What
   * rules out the earlier starts goes to the evidence.
   */
  long firstOpening(int[] uses, long duration, long from, long latest, Work work) {
    int count = duration == 0 ? 0 : uses.length;
    for (int use = 0; use < count; use += 2) {
      SharedResource resource = timetable.resources.get(uses[use]);
      if (uses[use + 1] > resource.calendar.highest()) {
        long time = from + duration - 1;
        int capacity = resource.calendar.at(time).capacity();
        evidence.add(new Excess(resource.number, resource.name, time, uses[use + 1], capacity));
        return NEVER;
      }
    }
    long start = from;
    for (int use = 0, agreed = 0; agreed < count && start <= latest; use = (use + 2) % count) {
      long next = pass(timetable.resources.get(uses[use]), uses[use + 1], start, duration, work);
      if (next == UNKNOWN) {
        return UNKNOWN;
      }
      agreed = next == start ? agreed + 2 : 0;
      if (next != start && next <= latest && evidence.isFull()) {
        evidence.leaveOut();
        next = passFixedTasks(uses, duration, next, latest);
        if (next <= latest && !work.spend(2)) {
          return UNKNOWN;
        }
      }
      start = next;
    }
    return start <= latest ? start : NEVER;
  }

  /** Notes the first overload, if any, that a task would cause in the schedule as it is. */
  void noteOverload(int[] uses, long duration, long start) {
    for (int use = 0; use < uses.length; use += 2) {
      SharedResource resource = timetable.resources.get(uses[use]);
      long time = resource.firstShort(start, start + duration, uses[use + 1]);
      if (time != NEVER) {
        note(
            resource,
            resource.calendar.at(time),
            time,
            uses[use + 1] - resource.free(time, time + 1));
        return;
      }
    }
  }

  /** The same start if one resource allows it, or else the end of the last obstacle in its way. */
  private long pass(SharedResource resource, int demand, long start, long duration, Work work) {
    long time = resource.lastShort(start, start + duration, demand);
    while (time != NEVER) {
      found.clear();
      resource.flexible.tree().collect(time, time + 1, 0, found);
      // So much of the load could leave, at every time from since on.
      long movable = 0;
      long since = start;
      for (int k = 0; k < found.size(); k++) {
        int slot = found.slot(k);
        if (!mustCover(slot, time)) {
          movable += tasks.demandOn(slot, resource.number);
          long partEnd = timetable.earliest(slot) + tasks.duration(slot);
          boolean afterPart = timetable.latest(slot) < partEnd && partEnd <= time;
          since = Math.max(since, afterPart ? partEnd : found.start(k));
        }
      }
      long lack = demand - movable - resource.free(time, time + 1);
      if (lack > 0) {
        return blame(resource, demand, time, lack);
      }
      if (!work.spend(1 + found.size() / 2)) {
        return UNKNOWN;
      }
      time = movable >= demand ? NEVER : resource.lastShort(since, time, demand - movable);
      if (time == NEVER) {
        time = resource.lastShort(start, since, demand);
      }
    }
    return start;
  }

  /** Notes an obstacle, whose flexible tasks were just found, and returns its end. */
  private long blame(SharedResource resource, int demand, long time, long lack) {
    Period period = resource.calendar.at(time);
    boolean listed = !evidence.isFull();
    if (!listed) {
      evidence.leaveOut();
    }
    long end = period.to();
    if (demand > period.capacity()) {
      note(resource, period, time, (long) demand - period.capacity());
      return end;
    }
    note(resource, period, time, lack);
    int flexible = found.size();
    resource.fixed.tree().collect(time, time + 1, 0, found);
    for (int k = 0; k < found.size(); k++) {
      int slot = found.slot(k);
      if (k >= flexible || mustCover(slot, time)) {
        long partEnd =
            k < flexible ? timetable.earliest(slot) + tasks.duration(slot) : found.end(k);
        end = Math.min(end, partEnd);
        if (listed) {
          evidence.add(found.handle(k));
        }
      }
    }
    return end;
  }

  /** Up to the next flexible task nothing can move, so the profiles alone rule starts out. */
  private long passFixedTasks(int[] uses, long duration, long from, long latest) {
    long flexibleFrom = latest + duration;
    for (int use = 0; use < uses.length; use += 2) {
      found.clear();
      flexibleFrom =
          timetable.resources.get(uses[use]).flexible.tree().collect(from, flexibleFrom, 0, found);
      if (found.size() > 0) {
        return from;
      }
    }
    long last = flexibleFrom - duration;
    long fit = timetable.earliestFit(uses, duration, from, last);
    return fit != NEVER || last == latest ? fit : Math.max(from, last);
  }

  private boolean mustCover(int slot, long time) {
    return timetable.latest(slot) <= time && time < timetable.earliest(slot) + tasks.duration(slot);
  }

  private void note(SharedResource resource, Period period, long time, long lack) {
    int capacity = period.capacity();
    evidence.add(new Excess(resource.number, resource.name, time, capacity + lack, capacity));
  }
}
