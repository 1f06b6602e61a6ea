package dev.vicinity.solver.internal.search;

import dev.vicinity.solver.internal.model.Dominance;
import dev.vicinity.solver.internal.model.RestartPolicy;
import dev.vicinity.solver.internal.model.Stage;
import dev.vicinity.solver.internal.portfolio.Incumbent;
import dev.vicinity.solver.internal.search.DepthFirst.State;
import java.util.List;

/** Searches for ever better solutions, whoever found the last one, until none can be left. */
public final class BranchAndBound {
  private final Space space;
  private final Incumbent incumbent;
  private final DepthFirst search;

  private final boolean provesBounds;

  private boolean exhausted;

  private BranchAndBound(Space space, Brancher brancher, Incumbent incumbent) {
    this.space = space;
    this.incumbent = incumbent;
    provesBounds = space.provesBounds();
    space.lowerCeiling(incumbent.target());
    search = new DepthFirst(space, brancher);
    if (provesBounds && space.propagate()) {
      incumbent.raiseBound(space.cost.min());
    }
  }

  /** Follows some stages, and then the model's order. Propagates a fresh space at its root. */
  public static BranchAndBound plain(
      Space space,
      Dominance dominance,
      Branching branching,
      List<Stage> stages,
      long seed,
      Incumbent incumbent) {
    Brancher starts = branching.brancher(space);
    boolean startsAlone = stages.isEmpty() && dominance.contested.isEmpty();
    return new BranchAndBound(
        space,
        startsAlone ? starts : new Staged(space, stages, dominance.contested, starts, seed),
        incumbent);
  }

  /** The same as {@link #plain}, with restarts. */
  public static BranchAndBound restarting(
      Space space,
      Dominance dominance,
      Branching branching,
      List<Stage> stages,
      RestartPolicy policy,
      long seed,
      Incumbent incumbent) {
    if (policy.isNone()) {
      return plain(space, dominance, branching, stages, seed, incumbent);
    }
    Staged staged = new Staged(space, stages, dominance.contested, branching.brancher(space), seed);
    return new BranchAndBound(
        space, new Restarting(space, staged, policy, incumbent, seed), incumbent);
  }

  /**
   * Tries the cheapest values first, and the variables that failed last. For a problem with no
   * tasks.
   */
  static BranchAndBound conflictOrdered(Space space, Dominance dominance, Incumbent incumbent) {
    return new BranchAndBound(
        space, new VariablesFirst(space, dominance.contested, Brancher.NONE), incumbent);
  }

  /** Goes on until the budget's work reaches a mark, or {@link #isFinished()}. */
  public void run(long until) {
    while (!isFinished()) {
      if (space.lowerCeiling(incumbent.target())) {
        search.tighten();
      }
      State state = search.run(until);
      if (state == State.PAUSED) {
        return;
      }
      if (state == State.SOLVED) {
        incumbent.offer(space.leastValues());
        requireProgress();
      } else {
        exhausted = true;
        if (provesBounds && incumbent.hasSolution()) {
          incumbent.raiseBound(incumbent.cost());
        }
      }
    }
  }

  /** Whether no better solution lies within the limit on values. */
  public boolean isFinished() {
    return exhausted || incumbent.isSettled();
  }

  private void requireProgress() {
    if (incumbent.cost() > space.cost.max()) {
      throw new IllegalStateException("the checker rejected a solution: it costs too much");
    }
  }
}
