package dev.vicinity.bench.internal.constraints;

/** Posts one constraint over all the variables of an {@link Instance}, in some solver. */
public interface Modeller {
  /** How hard ALLDIFFERENT is filtered. */
  enum Strength {
    FORWARD,
    BOUNDS,
    ARC
  }

  /** The variables are starts. */
  void cumulative(int[] durations, int[] heights, int capacity);

  /** The variables are starts. */
  void disjunctive(int[] durations);

  /** No two variables are equal. */
  void allDifferent(Strength strength);

  /** The two ends of each link differ. */
  void someDifferent(int[] from, int[] to);

  /** The variables are x and y, for each box in turn. */
  void diffn(int[] widths, int[] heights);

  /** The variables are x, y and shape, for each object in turn. Indexed by shape, box and axis. */
  void geost(int[][][] offsets, int[][][] sizes);

  /** Each value from 0 is taken no more often than its entry says. */
  void cardinality(int[] most);

  /** The variables are bins, from 0. */
  void binPacking(int[] weights, int bins, int capacity);
}
