package dev.vicinity.filters.diffn;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.filters.internal.IntRows;
import dev.vicinity.filters.internal.PlaneSweep;

/**
 * The removals and notes of {@link BoxSweep}, for {@link Rectangles}. A rectangle whose origins
 * have two opposite corners free loses nothing. That is the usual case, and is tested without a
 * branch, on both axes at once: a point is a long, with x in its low half and y in its high one.
 */
final class RectangleSweep {
  /** The top bit of each half. A difference that is taken from this borrows from no other half. */
  private static final long SIGNS = 0x8000_0000_8000_0000L;

  private final Rectangles boxes;
  private final IntRows origins;
  private final PlaneSweep sweep;

  // Each rectangle's latest start, and the last point before its earliest end.
  private final long[] starts = new long[Rectangles.MOST];
  private final long[] lasts = new long[Rectangles.MOST];

  RectangleSweep(Rectangles boxes, IntRows origins) {
    this.boxes = boxes;
    this.origins = origins;
    sweep = new PlaneSweep(origins);
  }

  /** Filters the rectangles that were last read. */
  boolean filter(Domains domains, Delta delta) {
    long obstacles = findObstacles();
    for (int i = 0; i < boxes.count; i++) {
      long others = obstacles & ~(1L << i);
      if (!isSupported(i, others) && !prune(i, others, domains, delta)) {
        return false;
      }
    }
    return true;
  }

  /** A bit for each rectangle that is not free enough to dodge the longest of the others. */
  private long findObstacles() {
    int widest = 0;
    int tallest = 0;
    for (int i = 0; i < boxes.count; i++) {
      widest = Math.max(widest, boxes.width[i]);
      tallest = Math.max(tallest, boxes.height[i]);
    }
    long reach = point(widest - 1, tallest - 1);
    long obstacles = 0;
    for (int i = 0; i < boxes.count; i++) {
      starts[i] = point(boxes.maxX[i], boxes.maxY[i]);
      lasts[i] = point(boxes.minX[i] + boxes.width[i] - 1, boxes.minY[i] + boxes.height[i] - 1);
      obstacles |= onBoth(atMost(starts[i], lasts[i] + reach)) << i;
    }
    return obstacles;
  }

  private boolean isSupported(int i, long obstacles) {
    long reach = point(boxes.width[i] - 1, boxes.height[i] - 1);
    long low = lasts[i] - reach;
    long high = starts[i];
    long diagonal = 0;
    long antidiagonal = 0;
    for (long rest = obstacles; rest != 0; rest &= rest - 1) {
      int other = Long.numberOfTrailingZeros(rest);
      long first = starts[other] - reach;
      long last = lasts[other];
      long holdsLow = atMost(first, low) & atMost(low, last);
      long holdsHigh = atMost(first, high) & atMost(high, last);
      diagonal |=
          (holdsLow & (holdsLow << Integer.SIZE)) | (holdsHigh & (holdsHigh << Integer.SIZE));
      antidiagonal |= holdsLow & Long.rotateLeft(holdsHigh, Integer.SIZE);
    }
    return diagonal >= 0 || (antidiagonal & SIGNS) == 0;
  }

  private boolean prune(int i, long obstacles, Domains domains, Delta delta) {
    int box = boxes.items[i];
    long reach = point(boxes.width[i] - 1, boxes.height[i] - 1);
    long near = 0;
    for (long rest = obstacles; rest != 0; rest &= rest - 1) {
      int other = Long.numberOfTrailingZeros(rest);
      near |=
          onBoth(atMost(starts[other], starts[i] + reach) & atMost(lasts[i] - reach, lasts[other]))
              << other;
    }
    sweep.begin(box, boxes.minX[i], boxes.maxX[i], boxes.minY[i], boxes.maxY[i]);
    for (; near != 0; near &= near - 1) {
      int other = Long.numberOfTrailingZeros(near);
      sweep.forbid(
          boxes.items[other],
          boxes.maxX[other] - boxes.width[i] + 1L,
          boxes.minX[other] + boxes.width[other] - 1L,
          boxes.maxY[other] - boxes.height[i] + 1L,
          boxes.minY[other] + boxes.height[other] - 1L);
    }
    delta.note(box);
    return sweep.fits(domains)
        && delta.removeBelow(origins.get(2 * box), sweep.least(0))
        && delta.removeAbove(origins.get(2 * box), sweep.most(0))
        && delta.removeBelow(origins.get(2 * box + 1), sweep.least(1))
        && delta.removeAbove(origins.get(2 * box + 1), sweep.most(1));
  }

  /** Points add and subtract as longs. */
  private static long point(int x, int y) {
    return x + ((long) y << Integer.SIZE);
  }

  /** The top bit of each half says whether one point is at most the other on that axis. */
  private static long atMost(long a, long b) {
    return b - a + SIGNS;
  }

  /** 1 if both top bits are set, and else 0. */
  private static long onBoth(long answers) {
    return (answers & (answers << Integer.SIZE)) >>> (Long.SIZE - 1);
  }
}
