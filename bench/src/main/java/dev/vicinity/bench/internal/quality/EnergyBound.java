package dev.vicinity.bench.internal.quality;

import dev.vicinity.formats.internal.table.TaskTable;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;

/**
 * The least capacity at which preemptive earliest-deadline-first spends each task's energy within
 * its window. No schedule has a lower peak. It shares no code with the solver that it judges.
 */
final class EnergyBound {
  private EnergyBound() {}

  /** Takes a generated table: one resource, rows by rising release, and room in each window. */
  static int of(TaskTable table) {
    int tooLow = 0;
    int enough = 1;
    while (!suffices(table, enough)) {
      tooLow = enough;
      enough = Math.multiplyExact(enough, 2);
    }
    while (enough - tooLow > 1) {
      int middle = (tooLow + enough) >>> 1;
      if (suffices(table, middle)) {
        enough = middle;
      } else {
        tooLow = middle;
      }
    }
    return enough;
  }

  /** Time is counted in units of energy, of which {@code capacity} pass in each step. */
  private static boolean suffices(TaskTable table, long capacity) {
    int[] demands = table.resources().get(0).demands();
    long[] left = new long[table.size()];
    Arrays.setAll(left, task -> (long) demands[task] * table.durations()[task]);
    LongHeapPriorityQueue byDeadline = new LongHeapPriorityQueue();
    for (int released = 0; released < left.length; released++) {
      byDeadline.enqueue((long) table.deadlines()[released] << 32 | released);
      long now = capacity * table.releases()[released];
      long until =
          released + 1 < left.length ? capacity * table.releases()[released + 1] : Long.MAX_VALUE;
      while (now < until && !byDeadline.isEmpty()) {
        int task = (int) byDeadline.firstLong();
        if (now + left[task] > capacity * table.deadlines()[task]) {
          return false;
        }
        long spent = Math.min(left[task], until - now);
        now += spent;
        left[task] -= spent;
        if (left[task] == 0) {
          byDeadline.dequeueLong();
        }
      }
    }
    return true;
  }
}
