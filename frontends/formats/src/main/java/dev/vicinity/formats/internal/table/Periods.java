package dev.vicinity.formats.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Settles periods that overlap. */
public final class Periods {
  private Periods() {}

  /**
   * Returns periods that do not overlap, by resource and then by time. Each has the lowest capacity
   * of the given ones that cover it, and neighbours with one capacity are joined. O(n log n).
   */
  public static List<Period> lowest(List<Period> given) {
    List<Period> sorted = new ArrayList<>(given);
    sorted.sort(Comparator.comparingInt(Period::resource).thenComparingInt(Period::from));
    List<Period> result = new ArrayList<>();
    PriorityQueue<Period> open = new PriorityQueue<>(Comparator.comparingInt(Period::capacity));
    for (int i = 0; i < sorted.size(); i++) {
      Period period = sorted.get(i);
      open.add(period);
      int time = period.from();
      boolean more = i + 1 < sorted.size() && sorted.get(i + 1).resource() == period.resource();
      int until = more ? sorted.get(i + 1).from() : Integer.MAX_VALUE;
      while (time < until && !open.isEmpty()) {
        Period least = open.element();
        if (least.to() <= time) {
          open.remove();
        } else {
          int end = Math.min(least.to(), until);
          append(result, new Period(least.resource(), time, end, least.capacity()));
          time = end;
        }
      }
    }
    return List.copyOf(result);
  }

  private static void append(List<Period> periods, Period next) {
    int end = periods.size() - 1;
    Period last = end < 0 ? next : periods.get(end);
    if (last.resource() == next.resource()
        && last.to() == next.from()
        && last.capacity() == next.capacity()) {
      periods.set(end, new Period(last.resource(), last.from(), next.to(), last.capacity()));
    } else {
      periods.add(next);
    }
  }
}
