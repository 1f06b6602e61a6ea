package dev.vicinity.solver.internal.improve.level;

import java.util.SplittableRandom;

/**
 * The settings of one attempt at a target. The first suit most plans, and later ones vary.
 *
 * @param under 1 if the sweep fills to just below the target, which leaves holes for repairs, or
 *     else 0
 * @param pinned the sweep fixes tasks with at most so much slack first, since they could not wait
 *     for room in a full profile
 * @param urgent a task so near its last start goes in as soon as it fits, exact fill or not
 * @param fastPenalties whether penalties grow by half and fade, which suits tasks with little
 *     slack, or else grow by 1 while moves of equal cost are allowed, which suits a long bottleneck
 */
record AttemptSettings(int under, int pinned, int urgent, boolean fastPenalties) {
  /** A sweep below the target stays under it by 1, and by one part in this of the target. */
  private static final int MARGIN = 128;

  /** The settings after so many attempts have stalled. */
  static AttemptSettings after(int stalls, Grid grid, SplittableRandom random) {
    int mean = grid.meanLength;
    boolean fastPenalties = grid.isRigid() != (stalls % 3 == 2);
    if (stalls == 0) {
      return new AttemptSettings(0, 2 * mean / 3, mean / 6, fastPenalties);
    }
    int under = stalls % 2;
    int pinned = random.nextInt(1 + (under == 0 ? mean : mean / 4));
    return new AttemptSettings(under, pinned, random.nextInt(2 + mean / 5), fastPenalties);
  }

  /** The level that the sweep fills. */
  int level(int target) {
    return Math.max(0, target - under * (1 + target / MARGIN));
  }
}
