package dev.vicinity.solver;

import dev.vicinity.solver.internal.model.arithmetic.SharedResource;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/**
 * The tasks of a {@link Model#cumulative} constraint. Each occupies [start, start + duration), and
 * its duration and demand are made at least 0.
 */
public final class Demands {
  private final Model model;
  private final IntArrayList tasks = new IntArrayList();

  Demands(Model model, int capacity) {
    this.model = model;
    model.columns.constraints.add(() -> new SharedResource(tasks.toIntArray(), capacity));
  }

  /** Adds a task. */
  public Demands add(IntVar start, IntVar duration, IntVar demand) {
    return add(start, duration, demand, model.constant(1));
  }

  /** Adds a task that counts only if a Boolean is 1. */
  public Demands add(IntVar start, IntVar duration, IntVar demand, IntVar presence) {
    model.booleanIndex("cumulative", presence);
    tasks.addElements(tasks.size(), model.indexes(List.of(start, duration, demand, presence)));
    return this;
  }
}
