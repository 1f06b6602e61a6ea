package dev.vicinity.graph.internal;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** One box an item: a {@link Span} on each axis. An item with an empty span meets nothing. */
public final class Boxes {
  private final int size;
  private final int dimensions;
  private final long[] spans;

  /** Every span must be set before it is read. */
  public Boxes(int size, int dimensions) {
    this.size = size;
    this.dimensions = dimensions;
    spans = new long[Math.multiplyExact(size, dimensions)];
  }

  /** A copy with room for more items, whose boxes are empty. */
  public Boxes grownTo(int items) {
    Boxes grown = new Boxes(items, dimensions);
    System.arraycopy(spans, 0, grown.spans, 0, spans.length);
    Arrays.fill(grown.spans, spans.length, grown.spans.length, Span.EMPTY);
    return grown;
  }

  public int size() {
    return size;
  }

  public int dimensions() {
    return dimensions;
  }

  public long span(int item, int axis) {
    return spans[item * dimensions + axis];
  }

  public void set(int item, int axis, long span) {
    spans[item * dimensions + axis] = span;
  }

  /** The spans of each item in a row. */
  long[] spans() {
    return spans;
  }

  /** The hull, on one axis, of the boxes from one number up to another. */
  long hull(int from, int to, int axis) {
    int low = Integer.MAX_VALUE;
    int high = Integer.MIN_VALUE;
    for (int item = from; item < to; item++) {
      low = Math.min(low, Span.low(span(item, axis)));
      high = Math.max(high, Span.high(span(item, axis)));
    }
    return Span.of(low, high);
  }

  /** The axis that separates the boxes best. */
  public int widestAxis() {
    return SpatialOrder.mostSpreadAxis(this, IntUnaryOperator.identity(), 0, size);
  }

  public boolean overlap(int a, int b) {
    for (int axis = 0; axis < dimensions; axis++) {
      if (!Span.overlap(span(a, axis), span(b, axis))) {
        return false;
      }
    }
    return true;
  }
}
