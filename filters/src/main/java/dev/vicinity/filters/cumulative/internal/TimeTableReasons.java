package dev.vicinity.filters.cumulative.internal;

import dev.vicinity.engine.Reason;
import dev.vicinity.filters.internal.TaskFacts;
import dev.vicinity.filters.internal.TaskTable;

/**
 * Explains time-tabling point by point, after "Explaining the cumulative propagator" (Schutt,
 * Feydy, Stuckey and Wallace, 2011): these tasks ran at that time, and left no room for this one. A
 * short task crosses a long obstacle in one step, so no cost grows with the durations.
 */
final class TimeTableReasons {
  /** What a removal says of its task. */
  enum Claim {
    START,
    END,
    ABSENT,
    EMPTY,
    HEIGHT,
    /** The capacity is at least the load somewhere in the task's compulsory part. */
    CAPACITY;

    /** The note for a removal. */
    @SuppressWarnings("EnumOrdinal")
    int of(int task) {
      return task << BITS | ordinal();
    }
  }

  /** The note for a capacity that is at least the load at a time that is not known. */
  static final int PEAK = Claim.CAPACITY.of(-1);

  private static final int BITS = 3;
  private static final Claim[] CLAIMS = Claim.values();

  private final Demands demands;
  private final TaskTable tasks;
  private final PastParts parts;
  private final TaskFacts facts;

  TimeTableReasons(Demands demands) {
    this.demands = demands;
    tasks = demands.tasks;
    parts = new PastParts(demands);
    facts = parts.facts(true);
  }

  boolean explain(Reason reason) {
    int task = reason.note() >> BITS;
    Claim claim = CLAIMS[reason.note() & ((1 << BITS) - 1)];
    if (claim == Claim.CAPACITY) {
      return explainCapacity(reason, task);
    }
    if (claim != Claim.ABSENT) {
      reason.atLeast(tasks.presence(task), 1);
    }
    long tail = facts.isRigid(task) ? facts.minDuration(reason, task) : 0;
    return switch (claim) {
      case START -> explainJump(reason, task, true, reason.replaced(), reason.to() + 1);
      case END ->
          explainJump(reason, task, false, -reason.replaced() - tail, 1 - reason.from() - tail);
      case ABSENT -> explainAbsence(reason, task);
      case EMPTY -> explainExcess(reason, task);
      default -> explainHeight(reason, task);
    };
  }

  private boolean explainCapacity(Reason reason, int task) {
    long low = task < 0 ? Integer.MIN_VALUE : reason.max(tasks.start(task));
    long high = task < 0 ? 2L * Integer.MAX_VALUE : facts.earliestEnd(reason, task) - 1;
    parts.gather(reason, true, low, high, -1);
    long point = parts.firstAbove(low, high, reason.to());
    if (point == PastParts.NONE) {
      return task >= 0 && explainCapacity(reason, -1);
    }
    parts.choose(reason, point, reason.to());
    point = (parts.first + parts.last) >> 1;
    parts.state(reason, point, point);
    return true;
  }

  private boolean explainAbsence(Reason reason, int task) {
    int start = tasks.start(task);
    if (reason.min(demands.height(task)) > reason.max(demands.capacity)) {
      reason.atLeast(tasks.duration(task), 1);
      return explainExcess(reason, task);
    }
    reason.atMost(start, reason.max(start));
    return explainJump(reason, task, true, reason.min(start), reason.max(start) + 1L);
  }

  /** The task is taller than the capacity. */
  private boolean explainExcess(Reason reason, int task) {
    int capacity = reason.max(demands.capacity);
    reason.atMost(demands.capacity, capacity);
    reason.atLeast(demands.height(task), capacity + 1L);
    return true;
  }

  private boolean explainHeight(Reason reason, int task) {
    long room = reason.max(demands.capacity) - reason.from();
    if (room < 0 && facts.minDuration(reason, task) > 0) {
      reason.atLeast(tasks.duration(task), 1);
      reason.atMost(demands.capacity, reason.from() - 1);
      return true;
    }
    long low = reason.max(tasks.start(task));
    long high = facts.earliestEnd(reason, task) - 1;
    parts.gather(reason, true, low, high, task);
    long point = parts.firstAbove(low, high, room);
    if (point == PastParts.NONE) {
      return false;
    }
    parts.choose(reason, point, room);
    facts.covers(reason, task, point, point);
    reason.atMost(
        demands.capacity, reason.max(demands.capacity) + parts.state(reason, point, point));
    return true;
  }

  /**
   * Says why a task that could start from one time on cannot start before another. Backward, both
   * are negated ends.
   */
  private boolean explainJump(Reason reason, int task, boolean forward, long from, long goal) {
    int length = facts.minDuration(reason, task);
    int height = reason.min(demands.height(task));
    int capacity = reason.max(demands.capacity);
    long room = (long) capacity - height;
    TaskFacts own = parts.facts(forward);
    long end = own.earliestEnd(reason, task);
    parts.gather(reason, forward, from, Math.max(goal - 1 + length, end), task);
    reason.atLeast(demands.height(task), height);
    own.lasts(reason, task, length);
    for (long start = from; start < goal; ) {
      long reach = Math.max(start + length, end) - 1;
      long point = parts.firstAbove(goal - 1, reach, room);
      point =
          point == PastParts.NONE ? parts.lastAbove(start, Math.min(reach, goal - 1), room) : point;
      if (point == PastParts.NONE) {
        return false;
      }
      if (point >= start + length || (start == from && point < end && !facts.isRigid(task))) {
        own.endsFrom(reason, task, point + 1);
      } else if (start == from) {
        own.startsFrom(reason, task, point + 1 - length);
      }
      parts.choose(reason, point, room);
      long last = length == 0 ? point : Math.max(point, Math.min(goal - 1, parts.last));
      reason.atMost(demands.capacity, capacity + parts.state(reason, point, last));
      start = last + 1;
    }
    return true;
  }
}
