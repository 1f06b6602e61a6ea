package dev.vicinity.solver;

import dev.vicinity.solver.internal.Outcome;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Term;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * The immutable answer to a solve. Its solution has passed a checker that shares no code with the
 * filters. Asking for a value when there is no solution, or for the times of an absent task, throws
 * {@link IllegalStateException}.
 */
public final class Result {
  private final Snapshot snapshot;
  private final Problem problem;
  private final Outcome outcome;

  Result(Snapshot snapshot, Outcome outcome) {
    this.snapshot = snapshot;
    this.problem = snapshot.problem();
    this.outcome = outcome;
  }

  /** How the solve ended. */
  public Status status() {
    if (!hasSolution()) {
      return outcome.refutation().isPresent() ? Status.INFEASIBLE : Status.UNKNOWN;
    }
    return outcome.objective().isPresent() && outcome.objective().equals(outcome.bound())
        ? Status.OPTIMAL
        : Status.FEASIBLE;
  }

  /** Whether the status is optimal or feasible. */
  public boolean hasSolution() {
    return outcome.solution().isPresent();
  }

  /**
   * The solution's objective value. Empty with no solution or no objective.
   *
   * @throws ArithmeticException if it needs {@link #longObjective()}, as only that of a {@link
   *     LinearExpr} can
   */
  public OptionalInt objective() {
    return narrow(longObjective(), "longObjective()");
  }

  /** The same in 64 bits. */
  public OptionalLong longObjective() {
    return asStated(outcome.objective());
  }

  /**
   * A value that no solution beats. Empty with no objective, and for an infeasible model.
   *
   * @throws ArithmeticException if it needs {@link #longBound()}, as only that of a {@link
   *     LinearExpr} can
   */
  public OptionalInt bound() {
    return narrow(longBound(), "longBound()");
  }

  /** The same in 64 bits. */
  public OptionalLong longBound() {
    return asStated(outcome.bound());
  }

  /** Whether a task is scheduled. Only an optional task can be absent. */
  public boolean isPresent(Task task) {
    return Term.value(problem.presence[snapshot.indexOf(task)], values()) == 1;
  }

  /** When a present task starts. */
  public int start(Task task) {
    if (!isPresent(task)) {
      throw new IllegalStateException("task " + task.name() + " is absent from the solution");
    }
    return values()[problem.start[task.index()]];
  }

  /** When a present task ends. */
  public int end(Task task) {
    return start(task) + Term.value(problem.duration[task.index()], values());
  }

  /** A variable's value. */
  public int value(IntVar variable) {
    // Asking a task for its end or its duration may have added the variable since the solve.
    if (variable.model == snapshot.model() && variable.index >= problem.min.length) {
      if (variable.task != null) {
        int task = snapshot.indexOf(variable.task);
        return values()[problem.start[task]] + Term.value(problem.duration[task], values());
      }
      if (variable.equals(variable.model.constants.get(variable.min()))) {
        return variable.min();
      }
    }
    return values()[snapshot.indexOf(variable)];
  }

  /** Why there is no solution. Present exactly when the status is infeasible. */
  public Optional<Conflict> conflict() {
    return outcome.refutation().map(refutation -> new Conflict(snapshot.model(), refutation));
  }

  /** What was wrong with the answer to start from, and whether it was repaired. */
  public Optional<String> note() {
    return outcome.note();
  }

  /** The solution, as an answer to start a later solve of the same model from. */
  public Draft draft() {
    return new Draft(snapshot.model(), values());
  }

  /** What the solve cost. */
  public Statistics statistics() {
    return new Statistics(outcome.effort());
  }

  private OptionalLong asStated(OptionalLong cost) {
    return cost.isPresent() && problem.objective.negated()
        ? OptionalLong.of(-cost.getAsLong())
        : cost;
  }

  private static OptionalInt narrow(OptionalLong wide, String accessor) {
    long value = wide.orElse(0);
    if (value != (int) value) {
      throw new ArithmeticException(value + " does not fit an int; call " + accessor);
    }
    return wide.isPresent() ? OptionalInt.of((int) value) : OptionalInt.empty();
  }

  private int[] values() {
    if (!hasSolution()) {
      throw new IllegalStateException("there is no solution: the status is " + status());
    }
    return outcome.solution().orElseThrow();
  }

  @Override
  public String toString() {
    return longObjective().isPresent()
        ? status() + " " + longObjective().getAsLong()
        : status().toString();
  }
}
