package dev.vicinity.solver.internal.learn;

/**
 * Destructive lower bounds: runs of the search that assume a low cost, so as to refute it. The
 * stride above the bound doubles after a refutation and halves when a run ends without one.
 */
final class Probes {
  /** What {@link #ceiling} is while nothing is assumed. */
  private static final int FREE = Integer.MAX_VALUE;

  /** Probes get one failure in so many. */
  private static final int SHARE = 3;

  private int ceiling = FREE;
  private long stride = 1;
  private long spent;
  private long began;

  /** The cost to assume in this run. It is past every cost if there is none. */
  int ceiling() {
    return ceiling;
  }

  /** Ends a run and starts the next, given the root's bounds on the cost and all failures yet. */
  void restart(int min, int max, long failures) {
    if (ceiling != FREE) {
      spent += failures - began;
      stride = min > ceiling ? 2 * stride : Math.max(1, stride / 2);
    }
    stride = Math.min(stride, Math.max(1, ((long) max - min) / 2));
    began = failures;
    ceiling = min < max && spent * SHARE <= failures ? (int) (min + stride - 1) : FREE;
  }
}
