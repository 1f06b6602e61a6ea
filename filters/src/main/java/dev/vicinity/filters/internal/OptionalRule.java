package dev.vicinity.filters.internal;

/**
 * A rule that its constraint is correct without. Benchmarks leave one out at a time, to measure
 * what it is worth.
 */
public enum OptionalRule {
  /** Of DIFFN. */
  VOLUME,
  /** Of BINPACKING. */
  KNAPSACK,
  /** Martello and Toth's bound on the bins of a BINPACKING. */
  L2,
  /** Of SOMEDIFFERENT. */
  CLIQUES,
  /** Of DISJUNCTIVE, with the overload check. */
  EDGE_FINDING,
  /** Of DISJUNCTIVE, with its mirror image. */
  NOT_LAST,
  /** Of DISJUNCTIVE. It is optional only beside edge finding, on tasks that take time. */
  PRECEDENCES
}
