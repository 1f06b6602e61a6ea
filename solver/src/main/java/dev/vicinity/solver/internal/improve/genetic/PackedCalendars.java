package dev.vicinity.solver.internal.improve.genetic;

import dev.vicinity.solver.internal.model.Calendar;
import dev.vicinity.solver.internal.schedule.Plan;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * What the calendars offer of all resources, in rows from one change to the next. Before the origin
 * and from its {@link #length} on it offers the highest capacities, so that every pass comes to an
 * end. Only a schedule that lies between the two is a solution.
 */
final class PackedCalendars {
  final int length;

  /** When each row begins, in grid steps from the origin, and then a time past all. */
  final int[] time;

  /** Each row's words in turn. */
  final long[] free;

  PackedCalendars(Plan plan, PackedDemands demands, int step, int length) {
    this.length = length;
    long origin = plan.problem.origin();
    IntArrayList changes = IntArrayList.of(Integer.MIN_VALUE, 0, length, Integer.MAX_VALUE);
    for (int resource = 0; resource < plan.capacity.length; resource++) {
      Calendar calendar = plan.calendars.of(resource);
      for (int k = 1; calendar != null && k < calendar.steps(); k++) {
        long moment = (calendar.from(k) - origin) / step;
        if (moment > 0 && moment < length) {
          changes.add((int) moment);
        }
      }
    }
    time = changes.intStream().sorted().distinct().toArray();
    free = new long[rows() * demands.words];
    Arrays.setAll(free, word -> demands.idle[word % demands.words]);
    for (int resource = 0; resource < plan.capacity.length; resource++) {
      Calendar calendar = plan.calendars.of(resource);
      for (int row = 1; calendar != null && row < rows() - 1; row++) {
        int level = calendar.level(calendar.stepAt(origin + (long) time[row] * step));
        demands.take(free, row, resource, calendar.highest - level);
      }
    }
  }

  int rows() {
    return time.length - 1;
  }

  /** The row that holds a time. */
  int rowAt(int moment) {
    int found = Arrays.binarySearch(time, moment);
    return found < 0 ? ~found - 1 : found;
  }
}
