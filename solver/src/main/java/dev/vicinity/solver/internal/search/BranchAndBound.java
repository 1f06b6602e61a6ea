package dev.vicinity.solver.internal.search;

import dev.vicinity.solver.internal.model.Constraint;
import dev.vicinity.solver.internal.model.Dominance;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.RestartPolicy;
import dev.vicinity.solver.internal.model.Stage;
import dev.vicinity.solver.internal.portfolio.Incumbent;
import dev.vicinity.solver.internal.search.DepthFirst.State;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;

/** Searches for ever better solutions, whoever found the last one, until none can be left. */
public final class BranchAndBound {
  private final Space space;
  private final Incumbent incumbent;
  private final DepthFirst search;

  /**
   * Past a clipped horizon lie no shorter schedules, but there may be ones better by another
   * measure.
   */
  private final boolean provesBounds;

  private boolean exhausted;

  private BranchAndBound(Space space, Brancher brancher, Incumbent incumbent) {
    this.space = space;
    this.incumbent = incumbent;
    provesBounds =
        !space.timeline.clipped
            || space.problem.objective.kind() == Objective.Kind.MAKESPAN
            || space.problem.objective.kind() == Objective.Kind.NONE;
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

  /** Orders variables by conflicts, those of some stages first. Propagates at the root too. */
  static BranchAndBound conflictOrdered(
      Space space,
      Dominance dominance,
      Branching branching,
      List<Stage> stages,
      Incumbent incumbent) {
    Problem problem = space.problem;
    IntLinkedOpenHashSet order = new IntLinkedOpenHashSet();
    // Orders of tasks settle tied starts in a tree whose size does not depend on the unit of time.
    boolean ordersFirst =
        branching == Branching.ORDERING
            && stages.isEmpty()
            && problem.tasks() == problem.listedTasks
            && !problem.tiedStarts.isEmpty();
    if (ordersFirst) {
      problem.sizeVariables().stream().forEach(order::add);
    }
    int sizes = order.size();
    order.addAll(Stage.variablesOf(stages));
    order.addAll(byBody(problem, dominance.contested));
    VariablesFirst brancher =
        new VariablesFirst(space, new IntArrayList(order), branching.brancher(space));
    return new BranchAndBound(
        space, ordersFirst ? brancher.yieldingAfter(sizes) : brancher, incumbent);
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

  /** Raises the bound, by bisection, past the values that propagation refutes. Before any run. */
  public void probeBound() {
    if (!provesBounds || !space.propagate()) {
      return;
    }
    for (long high = space.cost.max(); incumbent.bound() < high; ) {
      long middle = (incumbent.bound() + high) >> 1;
      if (space.allowsCost(middle)) {
        high = middle;
      } else {
        incumbent.raiseBound(middle + 1);
      }
    }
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

  /**
   * Puts the variables of each box together, that of the objective first. A search that fixed one
   * coordinate of all boxes before the next would learn of a clash far too late.
   */
  private static IntList byBody(Problem problem, IntList contested) {
    BitSet open = new BitSet();
    contested.forEach(open::set);
    BitSet counted = new BitSet();
    problem.objective.variables().forEach(counted::set);
    IntLinkedOpenHashSet order = new IntLinkedOpenHashSet();
    for (Constraint constraint : problem.constraints) {
      for (IntList body : constraint.bodies()) {
        body.intStream().filter(counted::get).filter(open::get).forEach(order::add);
        body.intStream().filter(open::get).forEach(order::add);
      }
    }
    if (order.isEmpty()) {
      return contested;
    }
    order.addAll(contested);
    return new IntArrayList(order);
  }

  private void requireProgress() {
    if (incumbent.cost() > space.cost.max()) {
      throw new IllegalStateException("the checker rejected a solution: it costs too much");
    }
  }
}
