package dev.vicinity.solver;

/**
 * The tasks of a {@link Model#disjunctive()} constraint. Each occupies [start, start + duration),
 * and its duration is made at least 0.
 */
public final class Sequence {

  private final IntVar one;
  private final TaskGroup group;

  Sequence(Model model, boolean strict) {
    one = model.constant(1);
    group = new TaskGroup(model, TaskGroup.ONE_AT_A_TIME, strict);
  }

  /** Adds a task. */
  public Sequence add(IntVar start, IntVar duration) {
    return add(start, duration, one);
  }

  /** Adds a task that counts only if a Boolean is 1. */
  public Sequence add(IntVar start, IntVar duration, IntVar presence) {
    group.add(start, duration, one, presence);
    return this;
  }
}
