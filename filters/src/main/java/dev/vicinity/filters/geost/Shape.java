package dev.vicinity.filters.geost;

import java.util.Arrays;

/** Boxes at fixed offsets from an origin. Never changed once made. */
final class Shape {
  /** Lies so far out that an empty shape's hull stays empty wherever its origin is. */
  static final long FAR = 1L << 40;

  // Box by box, and then axis by axis.
  final int[] offsets;
  final int[] sizes;

  // By axis: the hull of the cells covered, and the longest box. A size of 0 covers one cell, as
  // does any box that it cuts into.
  final long[] low;
  final long[] high;
  final int[] longest;

  Shape(int number, int dimensions, int[][] boxOffsets, int[][] boxSizes) {
    if (boxOffsets.length != boxSizes.length) {
      throw refusal(number, boxOffsets.length + " offsets but " + boxSizes.length + " sizes");
    }
    offsets = new int[Math.multiplyExact(boxSizes.length, dimensions)];
    sizes = new int[offsets.length];
    low = new long[dimensions];
    high = new long[dimensions];
    longest = new int[dimensions];
    Arrays.fill(low, FAR);
    Arrays.fill(high, -FAR);
    for (int box = 0; box < boxSizes.length; box++) {
      if (boxOffsets[box].length != dimensions || boxSizes[box].length != dimensions) {
        throw refusal(number, "box " + box + " needs " + dimensions + " offsets and sizes");
      }
      for (int axis = 0; axis < dimensions; axis++) {
        int offset = boxOffsets[box][axis];
        int size = boxSizes[box][axis];
        if (size < 0) {
          throw refusal(number, "box " + box + " has the negative size " + size);
        }
        offsets[box * dimensions + axis] = offset;
        sizes[box * dimensions + axis] = size;
        low[axis] = Math.min(low[axis], offset);
        high[axis] = Math.max(high[axis], offset + Math.max(1L, size) - 1);
        longest[axis] = Math.max(longest[axis], size);
      }
    }
  }

  /** Whether this overlaps another shape that has the same origin. */
  boolean meets(Shape other) {
    int dimensions = longest.length;
    for (int box = 0; box < sizes.length; box += dimensions) {
      for (int rival = 0; rival < other.sizes.length; rival += dimensions) {
        boolean meet = true;
        for (int axis = 0; axis < dimensions && meet; axis++) {
          long ahead = (long) other.offsets[rival + axis] - offsets[box + axis];
          meet = ahead < sizes[box + axis] && -ahead < other.sizes[rival + axis];
        }
        if (meet) {
          return true;
        }
      }
    }
    return false;
  }

  private static IllegalArgumentException refusal(int number, String cause) {
    return new IllegalArgumentException("shape " + number + " of geost: " + cause);
  }
}
