package dev.vicinity.bench.internal.constraints;

/** A way to post a constraint that brings in a rule which its plain form does not run. */
public enum Variant {
  PLAIN,
  /** CUMULATIVE by the paper's sweep. */
  STATELESS,
  /** CUMULATIVE with the energy rule after time-tabling. */
  ENERGY,
  /** GCC with each lower bound one below its upper bound. */
  LOWER_BOUNDS,
  /** GCC with a variable for each count. */
  COUNTS,
  /** BINPACKING with a variable for each load. */
  LOADS
}
