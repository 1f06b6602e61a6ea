package dev.vicinity.solver.internal.model.arithmetic;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.cumulative.Cumulative;
import dev.vicinity.filters.task.TaskVariable;
import dev.vicinity.solver.internal.model.Constraint;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/** CUMULATIVE over ordinary variables. */
public final class SharedResource implements Constraint {
  private final int[] tasks;
  private final int capacity;

  /** Takes over the array, which holds each task's start, duration, demand and presence. */
  public SharedResource(int[] tasks, int capacity) {
    this.tasks = tasks;
    this.capacity = capacity;
  }

  @Override
  public IntList scope() {
    IntList scope = new IntArrayList(tasks);
    scope.add(capacity);
    return scope;
  }

  @Override
  public void post(Engine engine, IntUnaryOperator ids) {
    int[] mapped = Constraint.map(tasks, ids);
    int limit = ids.applyAsInt(capacity);
    Jobs.post(engine, mapped, limit, false, made -> engine.post(filter(limit, made, mapped)));
  }

  private static Cumulative filter(int limit, List<TaskVariable> made, int[] mapped) {
    Cumulative cumulative = new Cumulative(limit);
    for (int task = 0; task < made.size(); task++) {
      cumulative.add(made.get(task), mapped[Jobs.FIELDS * task + Jobs.HEIGHT]);
    }
    return cumulative;
  }

  @Override
  public boolean holds(int[] values) {
    TreeMap<Long, Long> steps = new TreeMap<>();
    for (int at = 0; at < tasks.length; at += Jobs.FIELDS) {
      long start = values[tasks[at + Jobs.START]];
      long duration = values[tasks[at + Jobs.DURATION]];
      long height = values[tasks[at + Jobs.HEIGHT]];
      if (duration < 0 || height < 0) {
        return false;
      }
      if (values[tasks[at + Jobs.PRESENCE]] == 1) {
        steps.merge(start, height, Long::sum);
        steps.merge(start + duration, -height, Long::sum);
      }
    }
    long load = 0;
    long peak = 0;
    for (long step : steps.values()) {
      load += step;
      peak = Math.max(peak, load);
    }
    return peak <= values[capacity];
  }
}
