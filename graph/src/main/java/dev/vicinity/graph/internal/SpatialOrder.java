package dev.vicinity.graph.internal;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Orders entries so that those near in space are near in the order. */
final class SpatialOrder {
  private SpatialOrder() {}

  /** The numbers below the size, sorted by a key and then by number. */
  static int[] by(int size, IntUnaryOperator key) {
    int[] order = new int[size];
    Arrays.setAll(order, i -> i);
    sort(order, 0, size, key, new long[size]);
    return order;
  }

  /** The order of a k-d tree whose splits fall on multiples of the leaf size. O(n log² n). */
  static int[] ofBoxes(Boxes boxes, int leaf) {
    int[] order = new int[boxes.size()];
    Arrays.setAll(order, i -> i);
    split(boxes, leaf, order, 0, order.length, new long[order.length]);
    return order;
  }

  private static void split(Boxes boxes, int leaf, int[] order, int from, int to, long[] keys) {
    if (to - from <= leaf) {
      return;
    }
    int axis = mostSpreadAxis(boxes, order, from, to);
    sort(order, from, to, item -> centre(boxes.span(item, axis)), keys);
    int middle = from + Integer.highestOneBit(to - from - 1);
    split(boxes, leaf, order, from, middle, keys);
    split(boxes, leaf, order, middle, to, keys);
  }

  /** Spread is measured in box widths, since that is what separates boxes. */
  private static int mostSpreadAxis(Boxes boxes, int[] order, int from, int to) {
    int best = 0;
    double bestSpread = -1;
    for (int axis = 0; axis < boxes.dimensions(); axis++) {
      long centres = Span.EMPTY;
      double widths = 1;
      for (int i = from; i < to; i++) {
        long span = boxes.span(order[i], axis);
        if (span != Span.EMPTY) {
          centres = Span.hull(centres, Span.of(centre(span), centre(span)));
          widths += (double) Span.high(span) - Span.low(span) + 1;
        }
      }
      double spread = ((double) Span.high(centres) - Span.low(centres)) / widths;
      if (spread > bestSpread) {
        bestSpread = spread;
        best = axis;
      }
    }
    return best;
  }

  private static int centre(long span) {
    return (int) (((long) Span.low(span) + Span.high(span)) >> 1);
  }

  private static void sort(int[] order, int from, int to, IntUnaryOperator key, long[] keys) {
    for (int i = from; i < to; i++) {
      keys[i] = ((long) key.applyAsInt(order[i]) << 32) | order[i];
    }
    KeySort.sort(keys, from, to);
    for (int i = from; i < to; i++) {
      order[i] = (int) keys[i];
    }
  }
}
