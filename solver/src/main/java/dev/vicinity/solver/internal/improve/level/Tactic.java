package dev.vicinity.solver.internal.improve.level;

import java.util.SplittableRandom;

/**
 * How one attempt goes about its target. The first suits most plans, and later ones vary.
 *
 * @param resumes whether it starts from the best solution, and not from a sweep
 * @param under how many notches below the target the sweep fills, which leaves holes for repairs
 * @param pinned the sweep fixes tasks with at most so much slack first, since they could not wait
 *     for room in a full profile
 * @param urgent a task so near its last start goes in as soon as it fits, exact fill or not
 * @param bold whether penalties grow by half and fade, which suits tasks with little slack, or else
 *     creep up while moves of equal cost let overloads drift, which suits a long bottleneck
 */
record Tactic(boolean resumes, int under, int pinned, int urgent, boolean bold) {
  /** A notch is one unit, and one more for each so many of the target. */
  private static final int NOTCHES = 128;

  /** The tactic after so many attempts have stalled. */
  static Tactic after(int stalls, Grid grid, SplittableRandom random) {
    int mean = grid.meanLength;
    boolean bold = grid.isRigid() != (stalls % 3 == 2);
    if (stalls == 0) {
      return new Tactic(false, 0, 2 * mean / 3, mean / 6, bold);
    }
    int under = stalls % 2;
    int pinned = random.nextInt(1 + (under == 0 ? mean : mean / 4));
    return new Tactic(stalls % 5 == 3, under, pinned, random.nextInt(2 + mean / 5), bold);
  }

  /** The level that the sweep fills. */
  int level(int target) {
    return Math.max(0, target - under * (1 + target / NOTCHES));
  }
}
