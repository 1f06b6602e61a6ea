package dev.vicinity.solver.internal.portfolio;

import dev.vicinity.solver.internal.model.Checker;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Timeline;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A run's best solution and its best bound. Nothing gets in without passing the checker. A problem
 * with no objective counts as one in which every solution costs 0.
 */
public final class Incumbent {
  private final Problem problem;
  private final Timeline timeline;
  private final Budget budget;
  private final boolean timed;
  private int @Nullable [] solution;
  private long cost;
  private long bound;
  private OptionalDouble firstSeconds = OptionalDouble.empty();
  private Runnable onSolution = () -> {};
  private Runnable onBound = () -> {};

  /** Starts with no solution and the trivial bound. */
  public Incumbent(Problem problem, Timeline timeline, Budget budget) {
    this.problem = problem;
    this.timeline = timeline;
    this.budget = budget;
    timed = problem.objective.kind() == Objective.Kind.MAKESPAN;
    bound = problem.objective.least(problem, problem.min, problem.max);
    cost = problem.objective.most(problem.min, problem.max) + 1;
  }

  /** Says whom to tell of each better solution, and of each higher bound that one could meet. */
  public void watch(Runnable solutions, Runnable bounds) {
    onSolution = solutions;
    onBound = bounds;
  }

  /** A copy for a lane, which nobody watches. */
  Incumbent fork() {
    Incumbent copy = new Incumbent(problem, timeline, budget);
    copy.learnFrom(this);
    return copy;
  }

  /** Takes another's solution and bound, each if it is better. */
  void learnFrom(Incumbent other) {
    if (other.cost < cost) {
      firstSeconds = solution == null ? other.firstSeconds : firstSeconds;
      solution = other.solution;
      cost = other.cost;
      onSolution.run();
    }
    raiseBound(other.bound);
  }

  /** Checks a solution, keeps the array if it is the best so far, and returns its cost. */
  public long offer(int[] values) {
    long offered = Checker.check(problem, values);
    if (offered < bound) {
      throw new IllegalStateException("a solution of " + offered + " beats the bound " + bound);
    }
    if (solution == null) {
      firstSeconds = OptionalDouble.of(budget.seconds());
    }
    if (offered < cost) {
      solution = values;
      cost = offered;
      onSolution.run();
    }
    return offered;
  }

  /** Records the proof that no solution costs less than {@code least}. */
  public void raiseBound(long least) {
    long before = bound;
    bound = Math.max(bound, timed ? timeline.after(least - 1) : least);
    if (solution != null && bound > cost) {
      throw new IllegalStateException("the bound " + bound + " is above a solution of " + cost);
    }
    if (bound > before && (solution != null || bound < cost)) {
      onBound.run();
    }
  }

  /** The most that the next solution may cost. */
  public long target() {
    return timed ? timeline.before(cost) : cost - 1;
  }

  /** Whether nothing is left to find: the bound has met the solution, or passed every value. */
  public boolean isSettled() {
    return bound >= cost;
  }

  /** Whether a solution is known. */
  public boolean hasSolution() {
    return solution != null;
  }

  /** The best solution. */
  public Optional<int[]> solution() {
    return Optional.ofNullable(solution);
  }

  /** The best solution's cost; past every possible cost while there is none. */
  public long cost() {
    return cost;
  }

  /** The best proved bound. */
  public long bound() {
    return bound;
  }

  /** When the first solution came. */
  public OptionalDouble firstSeconds() {
    return firstSeconds;
  }
}
