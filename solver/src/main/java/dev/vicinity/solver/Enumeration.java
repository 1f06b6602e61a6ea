package dev.vicinity.solver;

import dev.vicinity.solver.internal.Census;

/** How {@link Solver#enumerate} ended. */
public final class Enumeration {
  private final Census census;

  Enumeration(Census census) {
    this.census = census;
  }

  /** The number of solutions handed over. */
  public long solutions() {
    return census.solutions();
  }

  /** Whether those were all: neither a limit nor the reader ended the search. */
  public boolean isComplete() {
    return census.complete();
  }

  /** What the search cost. */
  public Statistics statistics() {
    return new Statistics(census.effort());
  }
}
