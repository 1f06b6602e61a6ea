package dev.vicinity.solver.internal.live;

import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * Counts the places for tasks of one size. Nine tasks of five hours do not fit in eight shifts of
 * eight, though the hours would do, and a search takes 8! steps to see that.
 */
final class CountingCheck {
  private CountingCheck() {}

  /**
   * Whether it is proved that so many tasks of one duration and demand do not fit in [from, to).
   * Giving each in turn its earliest start fits the most.
   */
  static boolean refutes(
      FreeCapacity free, long from, long to, long count, long duration, int demand, Work work) {
    LongArrayList ends = new LongArrayList();
    long start = from;
    long passed = 0;
    while (ends.size() < count && work.spend(1 + passed / Timetable.PASSED_PER_UNIT)) {
      passed = 0;
      for (int step = free.stepAt(start); step < free.steps(); step++, passed++) {
        if (free.times.getLong(step) >= start + duration) {
          break;
        }
        long lanes = free.levels.getLong(step) / demand;
        long stepEnd = free.times.getLong(step + 1);
        long laneFree =
            lanes > ends.size()
                ? Long.MIN_VALUE
                : lanes == 0 ? stepEnd : ends.getLong(ends.size() - (int) lanes);
        if (laneFree > Math.max(start, free.times.getLong(step))) {
          start = Math.min(laneFree, stepEnd);
        }
      }
      if (start + duration > to) {
        return true;
      }
      ends.add(start + duration);
    }
    return false;
  }
}
