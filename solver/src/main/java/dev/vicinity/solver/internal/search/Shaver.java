package dev.vicinity.solver.internal.search;

import dev.vicinity.solver.internal.search.DepthFirst.State;

/**
 * Keeps a search from trying a wide window time by time. After a start is refuted, it removes the
 * further starts that it can show to be hopeless, which leaves the order of solutions as it was.
 *
 * <p>It first asks {@link Ordering}, whose cost does not depend on the horizon, for the least start
 * that has a solution. When that runs out of its allowance, it rests for as long, and the allowance
 * doubles. Meanwhile it refutes ranges of doubling width by propagation alone.
 */
final class Shaver {
  /** A window of up to so many grid steps is cheaper to try step by step. */
  private static final int NARROW = 256;

  private final Space space;
  private long allowance = 1 << 14;
  private long restUntil;

  Shaver(Space space) {
    this.space = space;
  }

  /** Raises a task's earliest start, and returns false if none is left. */
  boolean shave(int task) {
    long width = (long) space.latestStart(task) - space.earliestStart(task);
    if (width / space.timeline.step <= NARROW) {
      return true;
    }
    boolean affordable = space.budget.work() >= restUntil;
    return affordable ? skipToSolvable(task) : gallop(task);
  }

  private boolean skipToSolvable(int task) {
    long until = space.budget.work() + allowance;
    long solvable = space.latestStart(task) + 1L;
    State state;
    do {
      space.engine.push();
      space.engine.removeAbove(space.start(task), solvable - 1);
      DepthFirst probe = new DepthFirst(space, new Ordering(space));
      state = probe.run(until);
      if (state == State.SOLVED) {
        solvable = space.earliestStart(task);
      }
      probe.unwind();
      space.engine.pop();
    } while (state == State.SOLVED);
    if (state == State.EXHAUSTED) {
      return startFrom(task, solvable);
    }
    restUntil = 2 * space.budget.work() - until + allowance;
    allowance *= 2;
    return gallop(task);
  }

  private boolean gallop(int task) {
    for (long width = space.timeline.step; ; width *= 2) {
      long last = space.earliestStart(task) + width;
      if (space.allowsAtMost(space.start(task), last)) {
        return true;
      }
      if (!startFrom(task, space.timeline.after(last))) {
        return false;
      }
    }
  }

  private boolean startFrom(int task, long time) {
    space.engine.removeBelow(space.start(task), time);
    return space.propagate();
  }
}
