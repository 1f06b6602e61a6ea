package dev.vicinity.filters.cumulative.internal;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Subset;
import dev.vicinity.filters.internal.SortBuffer;
import dev.vicinity.filters.internal.TaskFacts;
import dev.vicinity.filters.internal.TaskTable;

/**
 * Time-table edge finding, after Vilím (2011) and Schutt, Feydy and Stuckey (2013). A window from
 * an earliest start to a latest end must hold the compulsory parts in it, and as much of the tasks
 * that start in it as cannot be shifted out. What room is left bounds how early one of those may
 * start, and rules out an optional one. The same is done backward in time.
 *
 * <p>Every task counts at its least duration and height. A window spans at most {@link
 * #MOST_SPANNED} tasks that can move, so k tasks take O(k log k), plus k times the lesser of k and
 * that limit.
 */
final class TimeTableEdgeFinding implements Filter {
  private static final int MOST_SPANNED = 128;

  /** A subset with more area than this is left alone, so that no energy overflows. */
  private static final long HUGE = 1L << 60;

  /**
   * A start moves only by more than its task's length over 2 to this power. Two tasks could push
   * each other a unit at a time otherwise, and the cost would depend on the unit of time.
   */
  private static final int LEAST_STEP = 6;

  // The kinds of event, in the low bits of its index.
  private static final int FALLS = 0;
  private static final int RISES = 1;
  private static final int OPENS = 2;
  private static final int CLOSES = 3;
  private static final int KIND_BITS = 2;

  private final Demands demands;
  private final TaskTable tasks;
  private final TaskFacts facts;
  private final EnergyReasons reasons;
  private final SortBuffer events = new SortBuffer();
  private final Movables forward = new Movables();
  private final Movables backward = new Movables();

  TimeTableEdgeFinding(Demands demands) {
    this.demands = demands;
    tasks = demands.tasks;
    facts = new TaskFacts(tasks, true);
    reasons = new EnergyReasons(demands);
  }

  @Override
  public boolean filter(Subset subset, Domains domains, Delta delta) {
    long capacity = domains.max(demands.capacity);
    int count = gather(subset, capacity, domains);
    if (count == 0
        || capacity >= HUGE / (events.key(events.size() - 1) - events.key(0))
        || !sweep(subset, count, capacity, domains)) {
      return true;
    }
    return scan(true, delta) && scan(false, delta);
  }

  @Override
  public boolean explain(Reason reason) {
    int task = EnergyReasons.taskOf(reason);
    return reasons.explain(
        reason,
        EnergyReasons.closes(reason)
            ? facts.latestStart(reason, task) + facts.minDuration(reason, task)
            : facts.earliestStart(reason, task));
  }

  /** Sorts the events, and counts the tasks that can move or may be absent. */
  private int gather(Subset subset, long capacity, Domains domains) {
    events.clear();
    int count = 0;
    for (int i = 0; i < subset.size(); i++) {
      int task = subset.item(i);
      int length = tasks.minDuration(domains, task);
      int height = domains.min(demands.height(task));
      if (length <= 0 || height == 0 || height > capacity || tasks.isAbsent(domains, task)) {
        continue;
      }
      long first = tasks.earliestStart(domains, task);
      long last = tasks.latestStart(domains, task);
      boolean present = tasks.isPresent(domains, task);
      if (present && last < first + length) {
        events.add(last, i << KIND_BITS | RISES);
        events.add(first + length, i << KIND_BITS | FALLS);
      }
      if (first < last || !present) {
        events.add(first, i << KIND_BITS | OPENS);
        events.add(last + length, i << KIND_BITS | CLOSES);
        count++;
      }
    }
    if (count > 0) {
      events.sort();
    }
    return count;
  }

  /**
   * Fills the movables with the room that the compulsory parts leave up to each bound. Returns
   * false if those overload the resource, which is for time-tabling to report.
   */
  private boolean sweep(Subset subset, int count, long capacity, Domains domains) {
    forward.reset(count);
    backward.reset(count);
    int opened = 0;
    int closed = 0;
    long free = capacity;
    long room = 0;
    for (int i = 0; i < events.size(); i++) {
      long time = events.key(i);
      if (i > 0 && time > events.key(i - 1)) {
        if (free < 0) {
          return false;
        }
        room += free * (time - events.key(i - 1));
      }
      int place = events.index(i) >> KIND_BITS;
      int kind = events.index(i) & ((1 << KIND_BITS) - 1);
      int task = subset.item(place);
      int height = domains.min(demands.height(task));
      if (kind == FALLS || kind == RISES) {
        free += kind == FALLS ? height : -height;
        continue;
      }
      if (kind == OPENS) {
        forward.set(opened++, task, time, room, demands, domains);
      } else {
        backward.set(count - 1 - closed++, task, -time, -room, demands, domains);
      }
    }
    return true;
  }

  /** Takes each latest end in turn, which in the other direction is an earliest start. */
  private boolean scan(boolean ahead, Delta delta) {
    Movables side = ahead ? forward : backward;
    Movables other = ahead ? backward : forward;
    int top = side.size - 1;
    for (int i = 0; i < other.size; i++) {
      if (i > 0 && other.start[i] == other.start[i - 1]) {
        continue;
      }
      long close = -other.start[i];
      while (side.start[top] >= close) {
        top--;
      }
      delta.note(EnergyReasons.note(other.task[i], ahead));
      if (!widen(side, top, close, -other.room[i], delta)) {
        return false;
      }
    }
    return true;
  }

  /** Widens a window that closes at a time, from the start of the top row back. */
  private boolean widen(Movables side, int top, long close, long roomToClose, Delta delta) {
    long left = roomToClose;
    long mostNeeded = 0;
    int neediest = 0;
    for (int row = top; row >= 0 && row > top - MOST_SPANNED; row--) {
      long late = side.lateOverlap(row, close);
      long needed = late;
      if (side.present[row]) {
        left -= side.height[row] * Math.max(0, late - side.compulsory[row]);
        needed = Math.min(side.length[row], close - side.start[row]) - late;
      }
      if (needed * side.height[row] > mostNeeded) {
        mostNeeded = needed * side.height[row];
        neediest = row;
      }
      long room = left - side.room[row];
      if (room < mostNeeded && (room < 0 || !push(side, neediest, close, room, delta))) {
        return false;
      }
    }
    return true;
  }

  /** Keeps a row from taking more of a window than it must, and the room that is left. */
  private boolean push(Movables side, int row, long close, long room, Delta delta) {
    int task = side.task[row];
    if (!side.present[row]) {
      // With no height it needs nothing, and is not ruled out again.
      side.height[row] = 0;
      return tasks.makeAbsent(delta, task);
    }
    long start = close - side.lateOverlap(row, close) - room / side.height[row];
    if (start - side.deduced[row] <= side.length[row] >> LEAST_STEP) {
      return true;
    }
    side.deduced[row] = start;
    return side == forward
        ? delta.removeBelow(tasks.start(task), start)
        : delta.removeAbove(tasks.start(task), -start - side.length[row]);
  }
}
