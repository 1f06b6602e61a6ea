package dev.vicinity.solver.internal.model.globals;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Placed boxes, for the checker. It finds an overlap by cutting space in two until few boxes are
 * left on each side, which takes about O(n log n) on a packing.
 */
final class Layout {
  private static final int FEW = 12;
  private static final int SAMPLES = 15;

  private final int dimensions;
  private final IntArrayList owners = new IntArrayList();
  private final LongArrayList lows = new LongArrayList();
  private final LongArrayList highs = new LongArrayList();

  Layout(int dimensions) {
    this.dimensions = dimensions;
  }

  /** Starts a box, which {@link #extend} then takes along each axis. */
  void begin(int owner) {
    owners.add(owner);
  }

  void extend(long origin, int size) {
    lows.add(origin);
    highs.add(origin + size);
  }

  /** Whether, of any two boxes with different owners, one ends on some axis before the other. */
  boolean isDisjoint() {
    return isDisjoint(IntStream.range(0, owners.size()).toArray());
  }

  private boolean isDisjoint(int[] boxes) {
    int[] below = boxes;
    int[] above = boxes;
    for (int choice = 0; boxes.length > FEW && choice < 2 * dimensions; choice++) {
      int axis = choice / 2;
      // When most boxes start at the median, only a cut just past it divides them.
      long cut = medianLow(boxes, axis) + choice % 2;
      int[] lower = side(boxes, axis, cut, false);
      int[] upper = side(boxes, axis, cut, true);
      if (pairs(lower) + pairs(upper) < pairs(below) + pairs(above)) {
        below = lower;
        above = upper;
      }
    }
    return pairs(below) + pairs(above) < 0.95 * pairs(boxes)
        ? isDisjoint(below) && isDisjoint(above)
        : arePairsDisjoint(boxes);
  }

  private static double pairs(int[] boxes) {
    return (double) boxes.length * boxes.length;
  }

  private long medianLow(int[] boxes, int axis) {
    long[] samples = new long[SAMPLES];
    Arrays.setAll(samples, i -> low(boxes[(int) ((long) i * boxes.length / SAMPLES)], axis));
    Arrays.sort(samples);
    return samples[SAMPLES / 2];
  }

  /** Two boxes that overlap are together on at least one side. */
  private int[] side(int[] boxes, int axis, long cut, boolean upper) {
    IntArrayList side = new IntArrayList(boxes.length);
    for (int box : boxes) {
      if (upper ? low(box, axis) >= cut || high(box, axis) > cut : low(box, axis) < cut) {
        side.add(box);
      }
    }
    return side.toIntArray();
  }

  private boolean arePairsDisjoint(int[] boxes) {
    for (int i = 0; i < boxes.length; i++) {
      for (int j = 0; j < i; j++) {
        if (overlap(boxes[i], boxes[j])) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean overlap(int a, int b) {
    for (int axis = 0; axis < dimensions; axis++) {
      if (high(a, axis) <= low(b, axis) || high(b, axis) <= low(a, axis)) {
        return false;
      }
    }
    return owners.getInt(a) != owners.getInt(b);
  }

  private long low(int box, int axis) {
    return lows.getLong(box * dimensions + axis);
  }

  private long high(int box, int axis) {
    return highs.getLong(box * dimensions + axis);
  }
}
