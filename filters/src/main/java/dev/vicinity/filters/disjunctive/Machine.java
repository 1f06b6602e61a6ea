package dev.vicinity.filters.disjunctive;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Scope;
import dev.vicinity.filters.internal.TaskTable;

/** The tasks on one machine. Two are neighbours while they may be in each other's way. */
final class Machine implements Scope {
  final TaskTable tasks;
  private final boolean strict;

  Machine(TaskTable tasks, boolean strict) {
    this.tasks = tasks;
    this.strict = strict;
  }

  /** The least duration at which a task needs its turn on the machine. */
  int shortestTurn() {
    return strict ? 0 : 1;
  }

  /** Whether a task may still need a turn. */
  boolean mayCompete(Domains domains, int task) {
    return tasks.maxDuration(domains, task) >= shortestTurn() && !tasks.isAbsent(domains, task);
  }

  /** Two tasks that have one start and take time cannot both be present. */
  boolean separateTwins(int task, int twin, Domains domains, Delta delta) {
    if (tasks.minDuration(domains, task) <= 0 || tasks.minDuration(domains, twin) <= 0) {
      return true;
    }
    if (tasks.presence(task) == tasks.presence(twin) || tasks.isPresent(domains, twin)) {
      return tasks.makeAbsent(delta, task);
    }
    return !tasks.isPresent(domains, task) || tasks.makeAbsent(delta, twin);
  }

  /** Both take time, and the one that was not made absent is present. */
  void explainTwins(int task, int twin, Reason reason) {
    reason.atLeast(tasks.duration(task), 1);
    reason.atLeast(tasks.duration(twin), 1);
    if (tasks.presence(task) != tasks.presence(twin)) {
      reason.atLeast(tasks.presence(reason.variable() == tasks.presence(task) ? twin : task), 1);
    }
  }

  @Override
  public int size() {
    return tasks.size();
  }

  @Override
  public int arity(int item) {
    return TaskTable.SLOTS;
  }

  @Override
  public int variable(int item, int slot) {
    return tasks.variable(item, slot);
  }

  @Override
  public long low(Domains domains, int item, int axis) {
    return tasks.earliestStart(domains, item);
  }

  /** A task of zero duration covers its start, so that it meets any task that it lies inside. */
  @Override
  public long high(Domains domains, int item, int axis) {
    if (!mayCompete(domains, item)) {
      return Long.MIN_VALUE;
    }
    long last = tasks.latestEnd(domains, item) - 1;
    return strict ? Math.max(last, tasks.latestStart(domains, item)) : last;
  }
}
