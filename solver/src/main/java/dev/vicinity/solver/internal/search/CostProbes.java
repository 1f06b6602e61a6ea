package dev.vicinity.solver.internal.search;

/**
 * The runs of a search that assume a lower cost than they must. From below, such a run tries to
 * refute a cost just above the bound: the stride doubles after a refutation, and halves when a run
 * ends without one. From above, it asks for a larger gain while solutions come easily.
 */
final class CostProbes {
  /** The ceiling of a run that assumes nothing. */
  static final long FREE = Long.MAX_VALUE;

  /** Probes from below get one failure in so many. */
  private static final int SHARE = 3;

  /** After so many runs in a row that end in a solution, each further one doubles the gain. */
  private static final int EASY = 2;

  private final boolean fromBelow;
  private long ceiling = FREE;
  private boolean low;
  private long stride = 1;
  private int streak;
  private long spent;
  private long began;

  CostProbes(boolean fromBelow) {
    this.fromBelow = fromBelow;
  }

  /**
   * Ends a run, and gives the ceiling of the next.
   *
   * @param min the least cost that the root allows
   * @param max the greatest
   * @param failures all failures so far
   * @param solved whether the run found a solution
   */
  long next(long min, long max, long failures, boolean solved) {
    if (low) {
      spent += failures - began;
      stride = min > ceiling ? 2 * stride : Math.max(1, stride / 2);
    }
    streak = solved ? Math.min(streak + 1, EASY + Long.SIZE - 2) : streak / 2;
    began = failures;
    long half = (max - min) / 2;
    stride = Math.min(stride, Math.max(1, half));
    low = fromBelow && streak <= EASY && min < max && spent * SHARE <= failures;
    if (low) {
      ceiling = min + stride - 1;
    } else {
      ceiling = streak > EASY && half > 0 ? max - Math.min(half, 1L << (streak - EASY)) : FREE;
    }
    return ceiling;
  }
}
