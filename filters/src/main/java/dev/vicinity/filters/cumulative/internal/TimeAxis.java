package dev.vicinity.filters.cumulative.internal;

import dev.vicinity.engine.Impact;

/**
 * Maps 64-bit times to the 32-bit coordinates of the engine's indexes. Stretches that overlap still
 * do so afterwards, and few others come to.
 *
 * <p>Clamping would give all epoch milliseconds one coordinate. The axis is folded instead, to and
 * fro like a carpenter's rule, so a short stretch stays short. An int is its own coordinate, unless
 * the axis has been made coarser.
 */
final class TimeAxis {
  /** A task spans at least 2 to this power of coordinates before the axis gets any coarser. */
  private static final int FINE_BITS = 10;

  /** Milliseconds then fold every nine years, and a poor guess merges at most 64 times. */
  private static final int MOST_SHIFT = 6;

  private int shift;
  private boolean frozen;

  /** Suits the resolution to tasks of some length. It does nothing once the axis is frozen. */
  void suit(long length) {
    int bits = Long.SIZE - 1 - Long.numberOfLeadingZeros(length);
    shift = frozen ? shift : Math.max(0, Math.min(MOST_SHIFT, bits - FINE_BITS));
    freeze();
  }

  /** Keeps the resolution, because the engine is about to hold coordinates. */
  void freeze() {
    frozen = true;
  }

  /** Spreads over a half-open stretch of time, which may be empty. */
  void spread(long from, long to, Impact impact) {
    impact.spread(low(from, to), high(from, to));
  }

  /** The least coordinate of a half-open stretch. */
  long low(long from, long to) {
    if (from >= to) {
      return 0;
    }
    long folds = fold(to - 1) - fold(from);
    return folds > 1 || (folds == 1 && !rises(from))
        ? Integer.MIN_VALUE
        : Math.min(coordinate(from), coordinate(to - 1));
  }

  /** The greatest, which is less than the least if the stretch is empty. */
  long high(long from, long to) {
    if (from >= to) {
      return -1;
    }
    long folds = fold(to - 1) - fold(from);
    return folds > 1 || (folds == 1 && rises(from))
        ? Integer.MAX_VALUE
        : Math.max(coordinate(from), coordinate(to - 1));
  }

  private long fold(long time) {
    long cell = time >> shift;
    return (cell >> Integer.SIZE) + ((int) cell >>> (Integer.SIZE - 1));
  }

  private boolean rises(long time) {
    return (fold(time) & 1) == 0;
  }

  private int coordinate(long time) {
    return rises(time) ? (int) (time >> shift) : ~(int) (time >> shift);
  }
}
