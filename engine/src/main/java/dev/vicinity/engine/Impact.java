package dev.vicinity.engine;

import dev.vicinity.graph.internal.Span;

/** What one {@link Tracker#update} leaves to be filtered. If it says nothing, nothing is. */
public final class Impact {
  boolean onItem;
  long span = Span.EMPTY;

  Impact() {}

  /** The updated item needs filtering. */
  public void recheck() {
    onItem = true;
  }

  /** Other items may be affected between two coordinates, both included, of the item's extent. */
  public void spread(long low, long high) {
    span = Span.hull(span, Span.of(low, high));
  }

  void clear() {
    onItem = false;
    span = Span.EMPTY;
  }
}
