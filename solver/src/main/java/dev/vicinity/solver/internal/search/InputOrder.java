package dev.vicinity.solver.internal.search;

/** Takes tasks in the model's order, in constant amortised time. */
final class InputOrder implements TaskOrder {
  private final Space space;
  private int cursor;

  InputOrder(Space space) {
    this.space = space;
  }

  @Override
  public int next(int depth) {
    while (cursor < space.problem.listedTasks && !space.isOpen(cursor)) {
      cursor++;
    }
    return cursor < space.problem.listedTasks ? cursor : NONE;
  }

  @Override
  public void undo(int task, int depth) {
    cursor = task;
  }
}
