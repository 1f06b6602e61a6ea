package dev.vicinity.solver.internal.live;

import dev.vicinity.solver.internal.live.Links.Link;

/** Drops the past of a schedule. */
public final class Forgetting {
  private Forgetting() {}

  /** Drops the tasks that end by a time, and returns their number. Time never runs back. */
  public static int forgetBefore(Timetable timetable, long time) {
    long now = Math.max(timetable.now, Limits.time(time));
    timetable.now = now;
    Intervals ended = new Intervals();
    timetable.idle.tree().collectEnded(now, ended);
    for (SharedResource resource : timetable.resources) {
      resource.fixed.tree().collectEnded(now, ended);
      resource.flexible.tree().collectEnded(now, ended);
      resource.calendar.forgetBefore(now);
    }
    int before = timetable.size();
    for (int k = 0; k < ended.size(); k++) {
      // A task is listed once for each of its resources.
      if (timetable.contains(ended.handle(k))) {
        keepImplications(timetable, ended.slot(k));
        timetable.delete(ended.slot(k));
      }
    }
    timetable.model.settle();
    return before - timetable.size();
  }

  /** Turns the links of a task that will never move again into bounds on its neighbours. */
  private static void keepImplications(Timetable timetable, int slot) {
    TaskTable tasks = timetable.tasks;
    for (Link link : timetable.links.of(slot)) {
      if (link.first != slot) {
        tasks.imply(link.first, -Limits.TIME, tasks.start(slot) - link.lag);
      } else if (tasks.end(slot) + link.lag > timetable.now) {
        tasks.imply(link.second, tasks.end(slot) + link.lag, Limits.TIME);
      }
    }
  }
}
