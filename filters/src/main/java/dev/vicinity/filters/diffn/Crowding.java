package dev.vicinity.filters.diffn;

/**
 * A test in linear time that {@link Rectangles} must pass for {@link VolumeCheck} to fail on them.
 *
 * <p>The rectangles on one side of a line include the outermost one. If they overfill their hull,
 * each makes a hull with the outermost that is smaller than their total area. That rules some out,
 * which lowers the total and may rule out more. Fixed rectangles alone are left to the sweep, so
 * there must remain a pair of which one can move.
 */
final class Crowding {
  /** Few subsets need more, and the limit keeps the test linear. */
  private static final int ROUNDS = 4;

  private static final int POSITION_BITS = 6;
  private static final int POSITION = Rectangles.MOST - 1;

  /** More than any total of areas. */
  private static final long HUGE = 1L << 62;

  private final Rectangles boxes;
  private final int[] endX = new int[Rectangles.MOST];
  private final int[] endY = new int[Rectangles.MOST];
  private final long[] areas = new long[Rectangles.MOST];

  /** {@link #HUGE} for a rectangle that is fixed, and else 0. */
  private final long[] fixed = new long[Rectangles.MOST];

  Crowding(Rectangles boxes) {
    this.boxes = boxes;
  }

  /** Whether the rectangles that were last read may overfill a hull. */
  boolean isPossible() {
    long total = 0;
    int left = Integer.MAX_VALUE;
    int right = Integer.MIN_VALUE;
    int bottom = Integer.MAX_VALUE;
    int top = Integer.MIN_VALUE;
    for (int i = 0; i < boxes.count; i++) {
      endX[i] = boxes.maxX[i] + boxes.width[i];
      endY[i] = boxes.maxY[i] + boxes.height[i];
      areas[i] = (long) boxes.width[i] * boxes.height[i];
      total += areas[i];
      int play = (boxes.maxX[i] - boxes.minX[i]) | (boxes.maxY[i] - boxes.minY[i]);
      fixed[i] = (play - 1L) & HUGE;
      left = Math.min(left, (endX[i] << POSITION_BITS) | i);
      right = Math.max(right, (boxes.minX[i] << POSITION_BITS) | i);
      bottom = Math.min(bottom, (endY[i] << POSITION_BITS) | i);
      top = Math.max(top, (boxes.minY[i] << POSITION_BITS) | i);
    }
    return mayCrowd(left & POSITION, total)
        || mayCrowd(right & POSITION, total)
        || mayCrowd(bottom & POSITION, total)
        || mayCrowd(top & POSITION, total);
  }

  private boolean mayCrowd(int outermost, long all) {
    int left = boxes.minX[outermost];
    int right = endX[outermost];
    int bottom = boxes.minY[outermost];
    int top = endY[outermost];
    long total = all;
    for (int round = 0; round < ROUNDS; round++) {
      long kept = areas[outermost];
      long least = HUGE;
      for (long rest = (-1L >>> -boxes.count) ^ (1L << outermost); rest != 0; rest &= rest - 1) {
        int i = Long.numberOfTrailingZeros(rest);
        int width = Math.max(endX[i], right) - Math.min(boxes.minX[i], left);
        int height = Math.max(endY[i], top) - Math.min(boxes.minY[i], bottom);
        long hull = (long) width * height;
        kept += areas[i] & ifNegative(hull - total);
        long less = (hull | (fixed[i] & fixed[outermost])) - least;
        least += less & ifNegative(less);
      }
      if (kept <= least || kept == total) {
        return kept > least;
      }
      total = kept;
    }
    return true;
  }

  /** All ones or all zeros. A branch here would be mispredicted half the time. */
  private static long ifNegative(long value) {
    return value >> (Long.SIZE - 1);
  }
}
