package dev.vicinity.filters.internal.horizon;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;

/**
 * Checks a resource at the largest time, which {@link Clipping} cuts off. No task starts later, so
 * tasks that overlap after that time overlap at it too.
 */
public final class LastInstant implements Propagator {
  private static final int FIELDS = 4;

  private final int[] tasks;
  private final int capacity;
  private final boolean strict;

  /**
   * Each task is four variables: start, duration, height and presence. If strict, one of zero
   * duration may not lie inside another.
   */
  public LastInstant(int[] tasks, int capacity, boolean strict) {
    this.tasks = tasks;
    this.capacity = capacity;
    this.strict = strict;
  }

  @Override
  public void watch(Domains domains, Watches watches) {
    for (int variable : tasks) {
      watches.add(variable, Change.FIXED);
    }
  }

  @Override
  public boolean propagate(Store store) {
    Domains domains = store.domains();
    store.charge(tasks.length);
    long load = 0;
    boolean crossed = false;
    boolean startedAt = false;
    for (int task = 0; task < tasks.length; task += FIELDS) {
      int start = tasks[task];
      if (domains.min(tasks[task + 3]) == 1) {
        startedAt |= domains.min(start) == Domains.LIMIT;
        if ((long) domains.min(start) + domains.min(tasks[task + 1]) > Domains.LIMIT) {
          load += domains.min(tasks[task + 2]);
          crossed |= domains.max(start) < Domains.LIMIT;
        }
      }
    }
    return !(strict && crossed && startedAt) && store.removeBelow(capacity, load);
  }

  @Override
  public boolean explain(Reason reason) {
    for (int task = 0; task < tasks.length; task += FIELDS) {
      int start = tasks[task];
      long duration = reason.min(tasks[task + 1]);
      boolean past = reason.min(start) + duration > Domains.LIMIT;
      if (reason.min(tasks[task + 3]) == 0 || !(past || reason.min(start) == Domains.LIMIT)) {
        continue;
      }
      reason.atLeast(tasks[task + 3], 1);
      reason.atLeast(tasks[task + 1], duration);
      if (reason.isFailure()) {
        reason.bounds(start);
      } else if (past) {
        reason.atLeast(start, Domains.LIMIT + 1L - duration);
        reason.atLeast(tasks[task + 2], reason.min(tasks[task + 2]));
      }
    }
    return true;
  }
}
