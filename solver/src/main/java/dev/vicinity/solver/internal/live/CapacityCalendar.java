package dev.vicinity.solver.internal.live;

import dev.vicinity.filters.cumulative.internal.LiveResource;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;

/**
 * A resource's capacity over time, as periods of which no two neighbours are equal.
 *
 * <p>In the engine every resource has the greatest capacity that there is, and each period is a
 * block that takes up the difference. Raising one period therefore never touches the others.
 */
final class CapacityCalendar {
  /** A capacity over [from, to). */
  record Period(long from, long to, int capacity) {}

  private record Posted(Period period, int item) {}

  private final TreeMap<Long, Posted> periods = new TreeMap<>();

  /** How many periods have each capacity. */
  private final TreeMap<Integer, Integer> levels = new TreeMap<>();

  private LiveResource resource;
  private int highest;

  /** Takes periods that follow each other, up to the end of time. */
  CapacityCalendar(LiveResource resource, List<Period> periods) {
    this.resource = resource;
    periods.forEach(this::post);
  }

  /** Posts the periods on a resource of a new engine. */
  void moveTo(LiveResource other) {
    List<Period> all = periods();
    resource = other;
    periods.clear();
    levels.clear();
    all.forEach(this::post);
  }

  int highest() {
    return highest;
  }

  List<Period> periods() {
    return periods.values().stream().map(Posted::period).toList();
  }

  /** The period around a time. The forgotten past has no limit. */
  Period at(long time) {
    Posted first = periods.firstEntry().getValue();
    if (time < first.period.from) {
      return new Period(-Limits.TIME, first.period.from, Limits.LOAD);
    }
    return time < first.period.to
        ? first.period
        : Objects.requireNonNull(periods.floorEntry(time)).getValue().period;
  }

  /** The last time at which the capacity changes. */
  long lastChange() {
    return periods.lastKey();
  }

  /** The time of the n-th change after a time, or the greatest long. */
  long nthChangeAfter(long time, long n) {
    return periods.size() < n ? Long.MAX_VALUE : nth(periods.tailMap(time, false).keySet(), n, 1);
  }

  /** The time of the n-th change before a time, or the least long. */
  long nthChangeBefore(long time, long n) {
    return periods.size() < n
        ? Long.MIN_VALUE
        : nth(periods.headMap(time, false).descendingKeySet(), n, -1);
  }

  /** Sets the capacity over a period that is not empty, and not in the forgotten past. */
  void set(Period period) {
    Period head = at(Math.max(period.from - 1, periods.firstKey()));
    Period tail = at(Math.min(period.to, Limits.TIME - 1));
    long from = head.capacity == period.capacity ? head.from : period.from;
    long to = tail.capacity == period.capacity ? tail.to : period.to;
    long first = head.to > from ? head.from : from;
    long past = tail.from < to ? tail.to : to;
    drop(periods.subMap(first, past).values());
    post(new Period(first, from, head.capacity));
    post(new Period(from, to, period.capacity));
    post(new Period(to, past, tail.capacity));
  }

  /** Drops the periods that end by a time, but never the last. */
  void forgetBefore(long time) {
    if (periods.size() > 1) {
      drop(periods.headMap(at(time).from).values());
      highest = levels.lastKey();
    }
  }

  private void post(Period period) {
    if (period.from < period.to) {
      int taken = Limits.LOAD - period.capacity;
      int item = taken == 0 ? TaskTable.NONE : resource.block(period.from, period.to, taken);
      periods.put(period.from, new Posted(period, item));
      levels.merge(period.capacity, 1, Integer::sum);
      highest = levels.lastKey();
    }
  }

  private void drop(Collection<Posted> dropped) {
    for (Posted posted : dropped) {
      if (posted.period.capacity < Limits.LOAD) {
        resource.remove(posted.item);
      }
      levels.computeIfPresent(posted.period.capacity, (level, n) -> n == 1 ? null : n - 1);
    }
    dropped.clear();
  }

  private static long nth(Collection<Long> times, long n, int direction) {
    Iterator<Long> walk = times.iterator();
    for (long passed = 1; walk.hasNext(); passed++) {
      long time = walk.next();
      if (passed == n) {
        return time;
      }
    }
    return direction > 0 ? Long.MAX_VALUE : Long.MIN_VALUE;
  }
}
