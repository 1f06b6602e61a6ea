package dev.vicinity.bench.internal.side;

/** What is added to a plain schedule. None of them should lengthen it by more than a few tasks. */
enum Addition {
  /** A linear constraint on two variables that have nothing to do with the tasks. */
  UNRELATED,
  /** One task may also last longer, by a variable with three listed values. */
  DURATION,
  /** Fifty tasks each become two optional ones on different resources, of which one is done. */
  PAIRS,
  /** Five tasks that could all start at once must start at different times. */
  DIFFERENT
}
