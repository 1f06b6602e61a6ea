package dev.vicinity.solver.internal.model.arithmetic;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.disjunctive.Disjunctive;
import dev.vicinity.filters.task.TaskVariable;
import dev.vicinity.solver.internal.model.Constraint;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** DISJUNCTIVE over ordinary variables. */
public final class SingleMachine implements Constraint {
  private final int[] tasks;
  private final boolean strict;

  /** Takes over the array, which holds each task's start, duration, a constant 1 and presence. */
  public SingleMachine(int[] tasks, boolean strict) {
    this.tasks = tasks;
    this.strict = strict;
  }

  @Override
  public IntList scope() {
    return IntList.of(tasks);
  }

  @Override
  public void post(Engine engine, IntUnaryOperator ids) {
    int[] mapped = Constraint.map(tasks, ids);
    Jobs.post(engine, mapped, engine.constant(1), strict, made -> engine.post(filter(made)));
  }

  private Disjunctive filter(List<TaskVariable> made) {
    Disjunctive disjunctive = new Disjunctive();
    made.forEach(disjunctive::add);
    return strict ? disjunctive.strict() : disjunctive;
  }

  @Override
  public boolean holds(int[] values) {
    long[] byStart = new long[tasks.length / Jobs.FIELDS];
    int count = 0;
    for (int at = 0; at < tasks.length; at += Jobs.FIELDS) {
      int duration = values[tasks[at + Jobs.DURATION]];
      if (duration < 0) {
        return false;
      }
      if (values[tasks[at + Jobs.PRESENCE]] == 1 && (strict || duration > 0)) {
        byStart[count++] = ((long) values[tasks[at + Jobs.START]] << 32) | duration;
      }
    }
    Arrays.sort(byStart, 0, count);
    for (int i = 1; i < count; i++) {
      if ((byStart[i - 1] >> 32) + (int) byStart[i - 1] > byStart[i] >> 32) {
        return false;
      }
    }
    return true;
  }
}
