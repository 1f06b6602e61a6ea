package dev.vicinity.solver;

/**
 * Which changes of a task make a search filter its resources: the condition of Algorithm 3 in
 * "Self-decomposable Global Constraints". Skipping changes makes a node cheaper and can make the
 * tree larger. It never admits a wrong solution.
 */
public enum Wake {
  /** Every change. */
  ALWAYS,
  /** Those of a task that has a compulsory part. */
  COMPULSORY_PART,
  /** Those that fix a task. */
  FIXED
}
