package dev.vicinity.solver.internal.improve.lns;

import dev.vicinity.solver.internal.improve.LnsLoop;

/** A solution that one lane is improving. Its cost never rises. */
interface WorkingSolution extends LnsLoop.Step {
  /** The cost of {@link #values}. */
  long cost();

  /** The solution, in an array that nobody will write to. */
  int[] values();
}
