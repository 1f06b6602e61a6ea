package dev.vicinity.solver.internal.model;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Optional;

/** Values for some of a problem's variables, with no promise that they fit. */
public final class Hint {
  /** Stands for a value that was not given. It lies outside every range. */
  public static final int UNKNOWN = Integer.MIN_VALUE;

  private final Problem problem;
  public final int[] values;

  /** Takes the values of the first variables. */
  public Hint(Problem problem, IntList given) {
    this.problem = problem;
    values = new int[problem.min.length];
    Arrays.setAll(values, variable -> variable < given.size() ? given.getInt(variable) : UNKNOWN);
  }

  /** The problem that the values are for. */
  public Problem problem() {
    return problem;
  }

  /** A variable's value, or {@link #UNKNOWN}. */
  public int value(int variable) {
    return values[variable];
  }

  /** The values, in which each that was not given is its variable's best or least. */
  public int[] completed(Dominance dominance) {
    int[] whole = values.clone();
    Arrays.setAll(whole, v -> values[v] == UNKNOWN ? dominance.min[v] : values[v]);
    // An absent task's start means nothing, so it cannot be at fault.
    for (int task = 0; task < problem.tasks(); task++) {
      if (Term.value(problem.presence[task], whole) == 0
          && !problem.tiedStarts.get(problem.start[task])) {
        whole[problem.start[task]] = problem.release(task);
      }
    }
    return whole;
  }

  /** The first reason why the completed values are no solution. */
  public Optional<String> fault(Dominance dominance) {
    int[] whole = completed(dominance);
    for (int task = 0; task < problem.listedTasks; task++) {
      if (values[problem.start[task]] == UNKNOWN
          && Term.value(problem.presence[task], whole) == 1) {
        return Optional.of(problem.taskName.get(task) + " has no start");
      }
    }
    return Checker.violation(problem, whole);
  }
}
