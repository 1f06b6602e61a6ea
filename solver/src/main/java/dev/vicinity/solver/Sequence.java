package dev.vicinity.solver;

import dev.vicinity.solver.internal.model.arithmetic.SingleMachine;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/**
 * The tasks of a {@link Model#disjunctive()} constraint. Each occupies [start, start + duration),
 * and its duration is made at least 0.
 */
public final class Sequence {
  private final Model model;
  private final IntVar one;
  private final IntArrayList tasks = new IntArrayList();

  Sequence(Model model, boolean strict) {
    this.model = model;
    one = model.constant(1);
    model.columns.constraints.add(() -> new SingleMachine(tasks.toIntArray(), strict));
  }

  /** Adds a task. */
  public Sequence add(IntVar start, IntVar duration) {
    return add(start, duration, one);
  }

  /** Adds a task that counts only if a Boolean is 1. */
  public Sequence add(IntVar start, IntVar duration, IntVar presence) {
    model.booleanIndex("disjunctive", presence);
    tasks.addElements(tasks.size(), model.indexes(List.of(start, duration, one, presence)));
    return this;
  }
}
