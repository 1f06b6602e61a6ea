package dev.vicinity.bench.internal.contest;

/** What a child JVM tells its referee. */
enum Signal {
  /** The solver is loaded. A child that dies sooner shows a broken installation. */
  READY,
  /** The next file cannot be read. */
  UNREADABLE,
  /** The next file is in memory, and its clock runs. */
  STARTED,
  SOLUTION,
  BOUND,
  INFEASIBLE,
  /** The checker refused a solution. */
  REJECTED,
  FINISHED
}
