package dev.vicinity.solver.internal.improve.region;

/**
 * A stretch of time [from, to) that may hold overloads. The local repair has the first try at it,
 * and then takes turns with the learning search.
 *
 * @param tries 0 for a stretch of the first pass and 1 for a seam, and more with each failure
 * @param widenings how often the learning search has shown that its region was too narrow
 */
record Spot(int from, int to, int tries, int widenings) {
  private static final int FIRST_HARD = 2;

  /** Whether the next try is the learning search's. */
  boolean isHard() {
    return tries >= FIRST_HARD && tries % 2 == 0;
  }

  /** How often the effort of a try has doubled. */
  int doublings() {
    return Math.min(tries / 2, Integer.SIZE);
  }

  Spot retried() {
    return new Spot(from, to, tries + 1, widenings);
  }

  /** The spot of some overloads that a try at this one has left. */
  Spot leftOver(int first, int end) {
    return new Spot(first, end, Math.max(FIRST_HARD, tries + 1), widenings);
  }

  Spot widened() {
    return new Spot(from, to, tries, widenings + 1);
  }

  /** The least spot that covers both. */
  Spot joining(Spot other) {
    return new Spot(
        Math.min(from, other.from),
        Math.max(to, other.to),
        Math.max(tries, other.tries),
        Math.max(widenings, other.widenings));
  }
}
