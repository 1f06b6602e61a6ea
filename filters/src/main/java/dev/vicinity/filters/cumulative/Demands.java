package dev.vicinity.filters.cumulative;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Scope;
import dev.vicinity.filters.internal.TaskTable;

/**
 * The tasks on one resource, with their heights. Two are neighbours while they may overlap in time
 * and both may use some of it: section 4.1 of "Self-decomposable Global Constraints".
 */
final class Demands implements Scope {
  final TaskTable tasks;
  final int capacity;
  private final int[] heights;

  Demands(TaskTable tasks, int[] heights, int capacity) {
    this.tasks = tasks;
    this.heights = heights;
    this.capacity = capacity;
  }

  int height(int task) {
    return heights[task];
  }

  /** Whether a task can no longer use anything. */
  boolean isIdle(Domains domains, int task) {
    return domains.max(heights[task]) == 0
        || tasks.maxDuration(domains, task) == 0
        || tasks.isAbsent(domains, task);
  }

  /** Whether there is nothing left to prune in a task. */
  boolean isSettled(Domains domains, int task) {
    return (tasks.isFixed(domains, task) && domains.isFixed(heights[task]))
        || isIdle(domains, task);
  }

  /** Whether a task surely runs from its latest start to its earliest end. */
  boolean hasCompulsoryPart(Domains domains, int task) {
    return tasks.latestStart(domains, task) < tasks.earliestEnd(domains, task)
        && tasks.isPresent(domains, task);
  }

  /** A task's compulsory part, as {@link Parts} packs it. */
  long compulsoryPart(Domains domains, int task) {
    return hasCompulsoryPart(domains, task)
        ? Parts.of(tasks.latestStart(domains, task), tasks.earliestEnd(domains, task))
        : 0;
  }

  /** Whether a task has something left to prune, if so much is free at every time. */
  boolean mayClash(Domains domains, int task, long free) {
    return domains.max(heights[task]) > free && !isSettled(domains, task);
  }

  @Override
  public int size() {
    return heights.length;
  }

  @Override
  public int arity(int item) {
    return TaskTable.SLOTS + 1;
  }

  @Override
  public int variable(int item, int slot) {
    return slot == TaskTable.SLOTS ? heights[item] : tasks.variable(item, slot);
  }

  @Override
  public long low(Domains domains, int item, int axis) {
    return tasks.earliestStart(domains, item);
  }

  @Override
  public long high(Domains domains, int item, int axis) {
    return isIdle(domains, item) ? Long.MIN_VALUE : tasks.latestEnd(domains, item) - 1;
  }
}
