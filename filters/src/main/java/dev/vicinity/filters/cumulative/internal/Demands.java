package dev.vicinity.filters.cumulative.internal;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Item;
import dev.vicinity.engine.ItemTable;
import dev.vicinity.engine.Scope;
import dev.vicinity.filters.internal.TaskTable;
import dev.vicinity.filters.task.TaskVariable;
import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * The tasks on one resource, with their heights. Two are neighbours while they may overlap in time
 * and both may use some of it: section 4.1 of "Self-decomposable Global Constraints".
 */
public final class Demands implements Scope, ItemTable {
  /** A task watches its earliest placement and its latest. */
  static final int WATCHES = 2;

  static final int EARLIEST = 0;

  /** A task to add to a posted resource. */
  public record Demand(TaskVariable task, int height) implements Item {}

  final TaskTable tasks;
  final int capacity;
  private final Engine engine;
  private int[] heights;

  public Demands(Engine engine, TaskTable tasks, int[] heights, int capacity) {
    this.engine = engine;
    this.tasks = tasks;
    this.heights = heights;
    this.capacity = capacity;
  }

  @Override
  public void put(int number, Item item) {
    if (!(item instanceof Demand demand)) {
      throw new IllegalArgumentException("a Cumulative takes a Cumulative.item, not " + item);
    }
    tasks.put(number, demand.task());
    heights = IntArrays.grow(heights, number + 1);
    heights[number] = demand.height();
  }

  @Override
  public void confine(int number) {
    engine.removeBelow(heights[number], 0);
    if (engine.isLive()) {
      tasks.confine(number);
    }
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

  long watchLow(Domains domains, int task, int watch) {
    return watch == EARLIEST
        ? tasks.earliestStart(domains, task)
        : tasks.latestStart(domains, task);
  }

  /** An optional task's bounds do not move to where it fits, so it watches its whole window. */
  long watchHigh(Domains domains, int task, int watch) {
    if (isSettled(domains, task)) {
      return Long.MIN_VALUE;
    }
    return watch == EARLIEST && tasks.isPresent(domains, task)
        ? tasks.earliestEnd(domains, task) - 1
        : tasks.latestEnd(domains, task) - 1;
  }

  @Override
  public int size() {
    return tasks.size();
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
