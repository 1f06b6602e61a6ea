package dev.vicinity.solver.internal.search;

/** The ways to split a node. Each is complete. */
public enum Branching {
  /** Earliest start first, with tasks in the model's order. */
  INPUT_ORDER,
  /** Earliest start first, with the task that can start first. */
  SMALLEST,
  /** On the order of tasks that overload a resource. */
  ORDERING;

  Brancher brancher(Space space) {
    return switch (this) {
      case INPUT_ORDER -> new EarliestFirst(space, new InputOrder(space));
      case SMALLEST -> new EarliestFirst(space, new SmallestStart(space));
      case ORDERING -> new Ordering(space);
    };
  }
}
