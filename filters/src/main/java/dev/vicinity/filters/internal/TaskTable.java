package dev.vicinity.filters.internal;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.filters.task.TaskVariable;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The tasks of one constraint, in a flat array. Times are 64-bit, since an implied end can pass the
 * 32-bit limit. Filters run after the precedences, so start, duration and end agree on bounds.
 */
public final class TaskTable {
  /** The number of variable slots of a task. */
  public static final int SLOTS = 4;

  private static final int START = 0;
  private static final int DURATION = 1;
  private static final int END = 2;
  private static final int PRESENCE = 3;
  private static final int IMPLIED = -1;

  /** Collects tasks. */
  public static final class Builder {
    private final IntArrayList variables = new IntArrayList();
    private @Nullable Engine owner;

    public void add(TaskVariable task) {
      requireOwner(task.engine());
      variables.add(task.start());
      variables.add(task.duration());
      variables.add(task.hasEnd() ? task.end() : IMPLIED);
      variables.add(task.presence());
    }

    public TaskTable build(Engine engine) {
      requireOwner(engine);
      return new TaskTable(variables.toIntArray());
    }

    private void requireOwner(Engine engine) {
      if (owner != null && owner != engine) {
        throw new IllegalArgumentException("a task belongs to the engine that it was made for");
      }
      owner = engine;
    }
  }

  private final int[] variables;

  private TaskTable(int[] variables) {
    this.variables = variables;
  }

  public int size() {
    return variables.length / SLOTS;
  }

  /** One of a task's variables. An implied end gives the duration again, which is a constant. */
  public int variable(int task, int slot) {
    int variable = variables[SLOTS * task + slot];
    return variable == IMPLIED ? duration(task) : variable;
  }

  public int start(int task) {
    return variables[SLOTS * task + START];
  }

  public int duration(int task) {
    return variables[SLOTS * task + DURATION];
  }

  public int presence(int task) {
    return variables[SLOTS * task + PRESENCE];
  }

  public long earliestStart(Domains domains, int task) {
    return domains.min(start(task));
  }

  public long latestStart(Domains domains, int task) {
    return domains.max(start(task));
  }

  public long earliestEnd(Domains domains, int task) {
    int end = variables[SLOTS * task + END];
    return end == IMPLIED
        ? earliestStart(domains, task) + minDuration(domains, task)
        : domains.min(end);
  }

  public long latestEnd(Domains domains, int task) {
    int end = variables[SLOTS * task + END];
    return end == IMPLIED
        ? latestStart(domains, task) + minDuration(domains, task)
        : domains.max(end);
  }

  public int minDuration(Domains domains, int task) {
    return domains.min(duration(task));
  }

  public int maxDuration(Domains domains, int task) {
    return domains.max(duration(task));
  }

  public boolean isPresent(Domains domains, int task) {
    return domains.min(presence(task)) == 1;
  }

  public boolean isAbsent(Domains domains, int task) {
    return domains.max(presence(task)) == 0;
  }

  /** Whether the start, the duration and the presence are all fixed. */
  public boolean isFixed(Domains domains, int task) {
    return domains.isFixed(start(task))
        && domains.isFixed(duration(task))
        && domains.isFixed(presence(task));
  }

  public boolean startNoEarlier(Delta delta, int task, long time) {
    return delta.removeBelow(start(task), time);
  }

  public boolean endNoLater(Domains domains, Delta delta, int task, long time) {
    int end = variables[SLOTS * task + END];
    return end == IMPLIED
        ? delta.removeAbove(start(task), time - minDuration(domains, task))
        : delta.removeAbove(end, time);
  }

  public boolean makeAbsent(Delta delta, int task) {
    return delta.removeAbove(presence(task), 0);
  }
}
