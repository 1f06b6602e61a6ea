package dev.vicinity.solver.internal.search;

import dev.vicinity.solver.internal.model.Pair;

/** Starts a task as early as it can, or else later. Solutions come in the order of their starts. */
final class EarliestFirst implements Brancher {
  private final Space space;
  private final TaskOrder order;
  private final Shaver shaver;
  private int refuted = TaskOrder.NONE;

  EarliestFirst(Space space, TaskOrder order) {
    this.space = space;
    this.order = order;
    shaver = new Shaver(space);
  }

  @Override
  public long next(int depth) {
    if (refuted != TaskOrder.NONE && !shaver.shave(refuted)) {
      return DEAD_END;
    }
    refuted = TaskOrder.NONE;
    int task = order.next(depth);
    return task == TaskOrder.NONE ? SOLVED : Pair.of(task, space.earliestStart(task));
  }

  @Override
  public void take(long decision) {
    space.engine.fix(space.start(Pair.first(decision)), Pair.second(decision));
  }

  @Override
  public void undo(long decision, int depth) {
    refuted = TaskOrder.NONE;
    order.undo(Pair.first(decision), depth);
  }

  @Override
  public void refute(long decision, int depth) {
    refuted = Pair.first(decision);
    space.engine.removeBelow(space.start(refuted), space.timeline.after(Pair.second(decision)));
  }
}
