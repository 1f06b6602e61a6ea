package dev.vicinity.solver.internal.search;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Depth-first search that keeps its path in an array, and so can pause and go to any depth.
 *
 * <p>The trail saves a variable once a level. A dive in which each decision moves most tasks would
 * therefore take quadratic memory, so there many decisions share a level, and a backtrack into one
 * takes them again (adaptive recomputation).
 */
final class DepthFirst {
  /** Why the search returned. */
  enum State {
    PAUSED,
    SOLVED,
    EXHAUSTED
  }

  /** A run of decisions shares levels once it has cost this much, and so much for each. */
  private static final long HEAVY_RUN = 1 << 17;

  private static final long HEAVY_DECISION = 32;

  private final Space space;
  private final Brancher brancher;
  private final LongArrayList path = new LongArrayList();

  /** The depths whose decision opened a level of the engine. */
  private final BitSet opens = new BitSet();

  /** The decisions since the state last changed in any other way, and the work before them. */
  private int run;

  private long workBeforeRun;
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
    State state = null;
    while (state == null) {
      state = step(until, mostRefutations);
    }
    return state;
  }

  /** Goes to the next node and returns null, or says why it does not. */
  private @Nullable State step(long until, long mostRefutations) {
    if (!alive && path.isEmpty()) {
      return State.EXHAUSTED;
    }
    if (space.budget.work() >= until || (!alive && refutations >= mostRefutations)) {
      return State.PAUSED;
    }
    if (alive) {
      long decision = brancher.next(path.size());
      if (decision == Brancher.SOLVED) {
        return State.SOLVED;
      }
      alive = decision != Brancher.DEAD_END && descend(decision);
    } else if (brancher.restarts(path.size())) {
      unwind();
      backtracks = 0;
      alive = space.propagate();
    } else {
      backtracks++;
      refutations++;
      brancher.refute(ascend(), path.size());
      alive = space.enterNode();
    }
    return null;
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
    run = 0;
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
      long decision = path.popLong();
      if (opens.get(path.size())) {
        space.engine.pop();
      }
      brancher.undo(decision, path.size());
    }
    run = 0;
  }

  private boolean descend(long decision) {
    workBeforeRun = run == 0 ? space.budget.work() : workBeforeRun;
    boolean heavy = space.budget.work() - workBeforeRun > HEAVY_RUN + HEAVY_DECISION * run;
    open(path.size(), !heavy || Integer.bitCount(run) == 1);
    run++;
    path.add(decision);
    brancher.take(decision);
    return space.enterNode();
  }

  private long ascend() {
    long decision = path.popLong();
    int depth = path.size();
    space.engine.pop();
    brancher.undo(decision, depth);
    // Levels now open ever closer to the end, where the next backtracks will come.
    for (int again = opens.previousSetBit(depth), next = again; again < depth; again++) {
      open(again, again == next);
      next = again == next ? (again + depth + 1) / 2 : next;
      brancher.retake(path.getLong(again), again);
      space.propagateUncapped();
    }
    run = 0;
    return decision;
  }

  private void open(int depth, boolean ownLevel) {
    opens.set(depth, ownLevel);
    if (ownLevel) {
      space.engine.push();
    }
  }
}
