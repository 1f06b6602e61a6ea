package dev.vicinity.engine;

/**
 * How propagation ended. The last two hold until the level where they arose is popped. The root of
 * a live engine tries again after any edit, and goes on after a stop.
 */
public enum Outcome {
  /** The fixpoint was reached with no domain empty. */
  CONSISTENT,
  /** There is no solution. The domains mean nothing. */
  FAILED,
  /** The stop signal came, or a filter threw. The domains are sound, but not at the fixpoint. */
  STOPPED
}
