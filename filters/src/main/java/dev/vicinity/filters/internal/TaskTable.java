package dev.vicinity.filters.internal;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.filters.task.TaskVariable;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;

/**
 * The tasks of one constraint, in a flat array. Times are 64-bit, since an implied end can pass the
 * 32-bit limit. Filters run after the precedences, so start, duration and end agree on bounds. A
 * live engine puts further tasks between waves.
 */
public final class TaskTable {
  /** The number of variable slots of a task. */
  public static final int SLOTS = 4;

  private static final int START = 0;
  private static final int DURATION = 1;
  private static final int END = 2;
  private static final int PRESENCE = 3;

  /** Collects tasks. */
  public static final class Builder {
    private final IntArrayList variables = new IntArrayList();
    private @Nullable Engine owner;
    private boolean optional;

    public void add(TaskVariable task) {
      requireOwner(owner, task.engine());
      owner = task.engine();
      optional |=
          owner.depth() > 0
              || owner.domains().min(task.presence()) == 0
              || (owner.isLive() && !owner.isConstant(task.presence()));
      variables.add(task.start());
      variables.add(task.duration());
      variables.add(endOf(task));
      variables.add(task.presence());
    }

    public TaskTable build(Engine engine) {
      requireOwner(owner, engine);
      owner = engine;
      return new TaskTable(engine, variables.toIntArray(), optional);
    }
  }

  private final Engine engine;

  /** In place of an implied end stands the complement of the length, which is negative. */
  private int[] variables;

  private int size;

  /** Whether presences are read at all. It is never cleared. */
  private boolean optional;

  private TaskTable(Engine engine, int[] variables, boolean optional) {
    this.engine = engine;
    this.variables = variables;
    this.optional = optional;
    size = variables.length / SLOTS;
  }

  /**
   * Stores a task under a number, in place of any that had it.
   *
   * @throws IllegalArgumentException if it was made for another engine
   */
  public void put(int task, TaskVariable variable) {
    requireOwner(variable.engine(), engine);
    variables = IntArrays.grow(variables, SLOTS * (task + 1));
    variables[SLOTS * task + START] = variable.start();
    variables[SLOTS * task + DURATION] = variable.duration();
    variables[SLOTS * task + END] = endOf(variable);
    variables[SLOTS * task + PRESENCE] = variable.presence();
    size = Math.max(size, task + 1);
    optional = optional || variable.presence() != engine.constant(1);
  }

  /** Keeps a task's duration at least 0 and its presence in 0..1, however they are redeclared. */
  public void confine(int task) {
    if (end(task) >= 0) {
      engine.removeBelow(duration(task), 0);
    }
    if (!engine.isConstant(presence(task))) {
      engine.removeBelow(presence(task), 0);
      engine.removeAbove(presence(task), 1);
    }
  }

  /** One more than the greatest number of a task. */
  public int size() {
    return size;
  }

  /** One of a task's variables. An implied end gives the duration again, which is a constant. */
  public int variable(int task, int slot) {
    int variable = variables[SLOTS * task + slot];
    return variable < 0 ? duration(task) : variable;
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
    int end = end(task);
    return end < 0 ? earliestStart(domains, task) + ~end : domains.min(end);
  }

  public long latestEnd(Domains domains, int task) {
    int end = end(task);
    return end < 0 ? latestStart(domains, task) + ~end : domains.max(end);
  }

  public int minDuration(Domains domains, int task) {
    return end(task) < 0 ? ~end(task) : domains.min(duration(task));
  }

  public int maxDuration(Domains domains, int task) {
    return end(task) < 0 ? ~end(task) : domains.max(duration(task));
  }

  public boolean isPresent(Domains domains, int task) {
    return !optional || domains.min(presence(task)) == 1;
  }

  public boolean isAbsent(Domains domains, int task) {
    return optional && domains.max(presence(task)) == 0;
  }

  /** Whether the start, the duration and the presence are all fixed. */
  public boolean isFixed(Domains domains, int task) {
    return domains.isFixed(start(task))
        && (end(task) < 0 || domains.isFixed(duration(task)))
        && (!optional || domains.isFixed(presence(task)));
  }

  public boolean startNoEarlier(Delta delta, int task, long time) {
    return delta.removeBelow(start(task), time);
  }

  public boolean endNoLater(Delta delta, int task, long time) {
    int end = end(task);
    return end < 0 ? delta.removeAbove(start(task), time - ~end) : delta.removeAbove(end, time);
  }

  public boolean makeAbsent(Delta delta, int task) {
    return delta.removeAbove(presence(task), 0);
  }

  /** The end variable, or the complement of the length if the end is implied. */
  public int end(int task) {
    return variables[SLOTS * task + END];
  }

  private static int endOf(TaskVariable task) {
    return task.hasEnd() ? task.end() : ~task.engine().domains().min(task.duration());
  }

  private static void requireOwner(@Nullable Engine owner, Engine engine) {
    if (owner != null && owner != engine) {
      throw new IllegalArgumentException("a task belongs to the engine that it was made for");
    }
  }
}
