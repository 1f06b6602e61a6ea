package dev.vicinity.engine;

import dev.vicinity.graph.internal.Span;

/** What one {@link Tracker#update} leaves to be filtered. If it says nothing, nothing is. */
public final class Impact {
  /** A gap is left out if it is so many times as wide as the rest. */
  private static final int WIDE_GAP = 64;

  boolean onItem;
  long span = Span.EMPTY;

  /** A stretch inside the span that no spread has touched. */
  private long gap = Span.EMPTY;

  Impact() {}

  /** The updated item needs filtering. */
  public void recheck() {
    onItem = true;
  }

  /** Other items may be affected between two coordinates, both included, of the item's extent. */
  public void spread(long low, long high) {
    long added = Span.of(low, high);
    if (span != Span.EMPTY && added != Span.EMPTY) {
      long between =
          Span.of(
              Math.min(Span.high(span), Span.high(added)) + 1L,
              Math.max(Span.low(span), Span.low(added)) - 1L);
      gap = Span.overlap(gap, added) || width(between) > width(gap) ? between : gap;
    }
    span = Span.hull(span, added);
  }

  /**
   * Makes the span a seed, or two if it is nearly all gap, as where a long task grows both ways.
   */
  void sow(int item, Seeds seeds) {
    if (span == Span.EMPTY) {
      return;
    }
    seeds.items.add(item);
    if (gap != Span.EMPTY && width(gap) > WIDE_GAP * (width(span) - width(gap))) {
      seeds.spans.add(Span.of(Span.low(span), Span.low(gap) - 1L));
      seeds.items.add(item);
      seeds.spans.add(Span.of(Span.high(gap) + 1L, Span.high(span)));
    } else {
      seeds.spans.add(span);
    }
  }

  void clear() {
    onItem = false;
    span = Span.EMPTY;
    gap = Span.EMPTY;
  }

  private static long width(long stretch) {
    return Math.max(0, Span.high(stretch) + 1L - Span.low(stretch));
  }
}
