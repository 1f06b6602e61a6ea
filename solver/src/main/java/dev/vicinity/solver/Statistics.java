package dev.vicinity.solver;

import dev.vicinity.solver.internal.Effort;
import java.util.OptionalDouble;

/** What a run cost. Only the times and {@link #parallelWaves()} depend on the machine. */
public final class Statistics {
  private final Effort effort;

  Statistics(Effort effort) {
    this.effort = effort;
  }

  /** Units of deterministic work. As a work limit, this number replays the run. */
  public long work() {
    return effort.work();
  }

  /** Branches taken by depth-first search. */
  public long nodes() {
    return effort.tally().nodes();
  }

  /** Branches that propagation refuted. */
  public long failures() {
    return effort.tally().failures();
  }

  /** Times that a constraint was filtered on a subset of its variables. */
  public long localFilterings() {
    return effort.tally().localFilterings();
  }

  /** Times that a constraint was filtered on all its variables. */
  public long globalFilterings() {
    return effort.tally().globalFilterings();
  }

  /** Global filterings that were chosen because the subsets totalled more than alpha times n. */
  public long fallbacks() {
    return effort.tally().fallbacks();
  }

  /** Waves large enough to share with the thread pool. */
  public long parallelWaves() {
    return effort.tally().parallelWaves();
  }

  /** Seconds from the call to the first solution, if there was one. */
  public OptionalDouble firstSolutionSeconds() {
    return effort.firstSolutionSeconds();
  }

  /** Seconds from the call to its return. */
  public double solveSeconds() {
    return effort.solveSeconds();
  }

  @Override
  public String toString() {
    return effort.toString();
  }
}
