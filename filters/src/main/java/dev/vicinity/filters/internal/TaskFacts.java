package dev.vicinity.filters.internal;

import dev.vicinity.engine.Reason;

/**
 * Reads the bounds that tasks had when a filter ran, and states facts about them, in one direction
 * of time. Seen backward, a task starts at its negated end and ends at its negated start.
 */
public final class TaskFacts {
  private final TaskTable tasks;
  private final boolean forward;

  public TaskFacts(TaskTable tasks, boolean forward) {
    this.tasks = tasks;
    this.forward = forward;
  }

  public long earliestStart(Reason reason, int task) {
    return forward ? reason.min(tasks.start(task)) : -maxEnd(reason, task);
  }

  public long latestStart(Reason reason, int task) {
    return forward ? reason.max(tasks.start(task)) : -minEnd(reason, task);
  }

  public long earliestEnd(Reason reason, int task) {
    return forward ? minEnd(reason, task) : -(long) reason.max(tasks.start(task));
  }

  public long latestEnd(Reason reason, int task) {
    return forward ? maxEnd(reason, task) : -(long) reason.min(tasks.start(task));
  }

  public int minDuration(Reason reason, int task) {
    return tasks.end(task) < 0 ? ~tasks.end(task) : reason.min(tasks.duration(task));
  }

  /** Whether a task's length was given, so that it has no variable for its end. */
  public boolean isRigid(int task) {
    return tasks.end(task) < 0;
  }

  public boolean isPresent(Reason reason, int task) {
    return tasks.isPresent(reason.now(), task) && reason.min(tasks.presence(task)) == 1;
  }

  public void startsFrom(Reason reason, int task, long time) {
    if (forward) {
      reason.atLeast(tasks.start(task), time);
    } else {
      endAtMost(reason, task, -time);
    }
  }

  public void startsBy(Reason reason, int task, long time) {
    if (forward) {
      reason.atMost(tasks.start(task), time);
    } else {
      endAtLeast(reason, task, -time);
    }
  }

  public void endsFrom(Reason reason, int task, long time) {
    if (forward) {
      endAtLeast(reason, task, time);
    } else {
      reason.atMost(tasks.start(task), -time);
    }
  }

  public void endsBy(Reason reason, int task, long time) {
    if (forward) {
      endAtMost(reason, task, time);
    } else {
      reason.atLeast(tasks.start(task), -time);
    }
  }

  /** States that a task's duration is at least a length. */
  public void lasts(Reason reason, int task, long length) {
    if (tasks.end(task) >= 0) {
      reason.atLeast(tasks.duration(task), length);
    }
  }

  /** States that a task is present, and lasts at least so long. */
  public void runs(Reason reason, int task, long length) {
    reason.atLeast(tasks.presence(task), 1);
    lasts(reason, task, length);
  }

  /** States that a task is present and runs at all the points from one to another. */
  public void covers(Reason reason, int task, long first, long last) {
    runs(reason, task, 0);
    startsBy(reason, task, first);
    endsFrom(reason, task, last + 1);
  }

  /** When a task came to run surely at a point, as a reason counts time. */
  public int sinceCovering(Reason reason, int task, long point) {
    long time = forward ? point : -point - 1;
    int start = tasks.start(task);
    int end = tasks.end(task);
    int ends =
        end < 0 ? reason.sinceAtLeast(start, time + 1 - ~end) : reason.sinceAtLeast(end, time + 1);
    return Math.max(
        Math.max(reason.sinceAtMost(start, time), ends),
        reason.sinceAtLeast(tasks.presence(task), 1));
  }

  private long minEnd(Reason reason, int task) {
    int end = tasks.end(task);
    return end < 0 ? (long) reason.min(tasks.start(task)) + ~end : reason.min(end);
  }

  private long maxEnd(Reason reason, int task) {
    int end = tasks.end(task);
    return end < 0 ? (long) reason.max(tasks.start(task)) + ~end : reason.max(end);
  }

  private void endAtLeast(Reason reason, int task, long time) {
    int end = tasks.end(task);
    reason.atLeast(end < 0 ? tasks.start(task) : end, end < 0 ? time - ~end : time);
  }

  private void endAtMost(Reason reason, int task, long time) {
    int end = tasks.end(task);
    reason.atMost(end < 0 ? tasks.start(task) : end, end < 0 ? time - ~end : time);
  }
}
