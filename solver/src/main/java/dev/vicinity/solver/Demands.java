package dev.vicinity.solver;

/**
 * The tasks of a {@link Model#cumulative} constraint. Each occupies [start, start + duration), and
 * its duration and demand are made at least 0.
 */
public final class Demands {
  private final Model model;
  private final TaskGroup group;

  Demands(Model model, int capacity) {
    this.model = model;
    group = new TaskGroup(model, capacity, false);
  }

  /** Adds a task. */
  public Demands add(IntVar start, IntVar duration, IntVar demand) {
    return add(start, duration, demand, model.constant(1));
  }

  /** Adds a task that counts only if a Boolean is 1. */
  public Demands add(IntVar start, IntVar duration, IntVar demand, IntVar presence) {
    group.add(start, duration, demand, presence);
    return this;
  }
}
