package dev.vicinity.solver.internal.search;

import it.unimi.dsi.fastutil.longs.LongArrayList;

/** Depth-first search that keeps its path in an array, and so can pause and go to any depth. */
final class DepthFirst {
  /** Why the search returned. */
  enum State {
    PAUSED,
    SOLVED,
    EXHAUSTED
  }

  private final Space space;
  private final Brancher brancher;
  private final LongArrayList path = new LongArrayList();
  private boolean alive;
  private long backtracks;
  private long refutations;

  /** Searches below the space's present state, which it propagates. */
  DepthFirst(Space space, Brancher brancher) {
    this.space = space;
    this.brancher = brancher;
    alive = space.propagate();
  }

  /** Goes on until the budget's work reaches a mark. When solved, the space is at the solution. */
  State run(long until) {
    return run(until, Long.MAX_VALUE);
  }

  /** The same, but it also pauses once it has refuted so many decisions in its life. */
  State run(long until, long mostRefutations) {
    while (alive || !path.isEmpty()) {
      if (space.budget.work() >= until || (!alive && refutations >= mostRefutations)) {
        return State.PAUSED;
      }
      if (!alive && brancher.restarts(path.size())) {
        unwind();
        backtracks = 0;
        alive = space.propagate();
        continue;
      }
      if (!alive) {
        backtracks++;
        refutations++;
        brancher.refute(ascend(), path.size());
        alive = space.enterNode();
        continue;
      }
      long decision = brancher.next(path.size());
      if (decision == Brancher.SOLVED) {
        return State.SOLVED;
      }
      alive = decision != Brancher.DEAD_END && descend(decision);
    }
    return State.EXHAUSTED;
  }

  /**
   * Takes in a lower ceiling on the objective. Backtracking would propagate it afresh at each
   * level, so a search that has done little else than descend starts again from the top.
   */
  void tighten() {
    if (!path.isEmpty() && backtracks <= path.size()) {
      unwind();
      backtracks = 0;
      alive = true;
    }
    alive = alive && space.propagate();
  }

  /** The number of decisions on the path. */
  int depth() {
    return path.size();
  }

  /** Takes the node at some depth of the path for a dead end. */
  void reject(int depth) {
    while (path.size() > depth) {
      ascend();
    }
    alive = false;
  }

  /** Pops every level that this search has pushed. */
  void unwind() {
    while (!path.isEmpty()) {
      ascend();
    }
  }

  private boolean descend(long decision) {
    space.engine.push();
    path.add(decision);
    brancher.take(decision);
    return space.enterNode();
  }

  private long ascend() {
    long decision = path.popLong();
    space.engine.pop();
    brancher.undo(decision, path.size());
    return decision;
  }
}
