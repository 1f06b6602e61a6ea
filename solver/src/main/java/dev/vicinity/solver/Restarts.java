package dev.vicinity.solver;

import dev.vicinity.solver.internal.model.RestartPolicy;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.function.LongUnaryOperator;

/**
 * After how many failures a plain search goes back to its root. Immutable. A bad value is refused
 * with {@link IllegalArgumentException}.
 *
 * <p>The search stays complete: a quarter of its failures go to extra runs that double in length.
 * It does not restart when the next run would only repeat this one.
 */
public final class Restarts {
  private static final Restarts NONE = new Restarts(RestartPolicy.NONE.cutoffs(), List.of(), 0);

  private final LongUnaryOperator cutoffs;
  final List<IntVar> relaxed;
  private final int percentKept;

  private Restarts(LongUnaryOperator cutoffs, List<IntVar> relaxed, int percentKept) {
    this.cutoffs = cutoffs;
    this.relaxed = relaxed;
    this.percentKept = percentKept;
  }

  /** Never. */
  public static Restarts none() {
    return NONE;
  }

  /** After the same number of failures each time. */
  public static Restarts constant(int failures) {
    return scaled(failures, run -> failures);
  }

  /** After {@code scale} times 1, 2, 3 and so on. */
  public static Restarts linear(int scale) {
    return scaled(scale, run -> scale * run);
  }

  /** After {@code scale} times 1, 1, 2, 1, 1, 2, 4 and so on (Luby, Sinclair and Zuckerman). */
  public static Restarts luby(int scale) {
    return scaled(scale, run -> scale * RestartPolicy.luby(run));
  }

  /** After {@code scale} times 1, the base, its square and so on. The base is at least 1. */
  public static Restarts geometric(double base, int scale) {
    if (!(base >= 1)) {
      throw new IllegalArgumentException("the base of restarts must be at least 1, not " + base);
    }
    return scaled(scale, run -> (long) (scale * StrictMath.pow(base, run - 1.0)));
  }

  /**
   * Makes it a large neighbourhood search. Once there is a solution, a run first gives each of some
   * variables its value in the best one, with a chance of so many percent.
   */
  public Restarts relaxing(List<IntVar> variables, int percentKept) {
    if (percentKept < 0 || percentKept > 100) {
      throw new IllegalArgumentException(
          "the percentage to keep must lie in 0..100, not " + percentKept);
    }
    return new Restarts(cutoffs, List.copyOf(variables), percentKept);
  }

  RestartPolicy policyFor(Snapshot snapshot) {
    IntList variables = new IntArrayList(relaxed.size());
    for (IntVar variable : relaxed) {
      variables.add(snapshot.indexOf(variable));
    }
    return new RestartPolicy(cutoffs, variables, percentKept);
  }

  private static Restarts scaled(int scale, LongUnaryOperator cutoffs) {
    if (scale < 1) {
      throw new IllegalArgumentException("the scale of restarts must be at least 1, not " + scale);
    }
    return new Restarts(cutoffs, List.of(), 0);
  }
}
