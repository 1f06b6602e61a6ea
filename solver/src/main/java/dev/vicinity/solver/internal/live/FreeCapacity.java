package dev.vicinity.solver.internal.live;

import dev.vicinity.solver.internal.live.CapacityCalendar.Period;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/** What the calendar and the other tasks leave of a zone, as steps. It lasts for one search. */
final class FreeCapacity {
  private final Zone zone;
  private final LongArrayList eventTimes = new LongArrayList();
  private final LongArrayList eventChanges = new LongArrayList();

  /** Where each step begins, and then where the zone ends. */
  final LongArrayList times = new LongArrayList();

  final LongArrayList levels = new LongArrayList();

  /**
   * Reads the zone. The steps mean nothing if the work ran out.
   *
   * @param relaxed whether the other tasks count only with their compulsory parts
   */
  FreeCapacity(Timetable timetable, Zone zone, boolean relaxed, Work work) {
    this.zone = zone;
    for (long time = zone.from; time < zone.to && work.spend(1); ) {
      Period period = zone.resource.calendar.at(time);
      take(time, period.to(), -period.capacity());
      time = period.to();
    }
    TaskTable tasks = timetable.tasks;
    work.spend(zone.others.size() / 2);
    for (int k = 0; k < zone.others.size(); k++) {
      int slot = zone.others.getInt(k);
      long from = relaxed ? timetable.latest(slot) : tasks.start(slot);
      long to = (relaxed ? timetable.earliest(slot) : from) + tasks.duration(slot);
      take(from, to, tasks.demandOn(slot, zone.resource.number));
    }
  }

  /** Takes a demand away over [from, to). Before {@link #sum}. */
  void take(long from, long to, long demand) {
    if (Math.max(from, zone.from) < Math.min(to, zone.to)) {
      eventTimes.add(Math.max(from, zone.from));
      eventChanges.add(-demand);
      if (to < zone.to) {
        eventTimes.add(to);
        eventChanges.add(demand);
      }
    }
  }

  /** Works out the steps. */
  FreeCapacity sum() {
    long[] at = eventTimes.elements();
    int[] order = new int[eventTimes.size()];
    Arrays.setAll(order, k -> k);
    IntArrays.quickSort(order, (a, b) -> Long.compare(at[a], at[b]));
    long level = 0;
    for (int k = 0; k < order.length; k++) {
      level += eventChanges.getLong(order[k]);
      boolean lastAtItsTime = k + 1 == order.length || at[order[k + 1]] > at[order[k]];
      if (lastAtItsTime && (levels.isEmpty() || levels.getLong(levels.size() - 1) != level)) {
        times.add(at[order[k]]);
        levels.add(level);
      }
    }
    times.add(zone.to);
    return this;
  }

  int steps() {
    return levels.size();
  }

  /** The step around a time of the zone, or the last one for its end. */
  int stepAt(long time) {
    int found = Arrays.binarySearch(times.elements(), 0, steps(), time);
    return found >= 0 ? found : -found - 2;
  }

  /** Whether more is taken than there is, somewhere in [from, to). */
  boolean isOverdrawn(long from, long to) {
    int step = stepAt(Math.max(from, zone.from));
    for (; step < steps() && times.getLong(step) < to; step++) {
      if (levels.getLong(step) < 0) {
        return true;
      }
    }
    return false;
  }
}
