package dev.vicinity.solver;

/** What a {@link Phase} tries first for a variable. The other branch has the remaining values. */
public enum ValueChoice {
  /** The least value. */
  MIN,
  /** The greatest value. */
  MAX,
  /** The value nearest the mean of the bounds, or the lower of two. */
  MIDDLE,
  /** The median value, or the lower of two. */
  MEDIAN,
  /** A value drawn from the seed. */
  RANDOM,
  /** The lower half of the range. */
  SPLIT,
  /** The upper half of the range. */
  REVERSE_SPLIT,
  /** The values before the first hole, or the lower half if there is no hole. */
  INTERVAL
}
