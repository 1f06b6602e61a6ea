package dev.vicinity.graph.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Finds the items whose boxes overlap a region. Between writes, any thread may query. */
public interface BoxIndex {
  /** Appends the items that reach a span of the first axis: once for each piece that does. */
  void collect(long span, IntArrayList found);

  /** Appends the items that overlap an item, itself included: once for each pair of pieces. */
  void collectAround(int item, IntArrayList found);

  /** An upper bound on what {@link #collect} would append, without reading any leaf. */
  long estimate(long span);

  /** An upper bound on what {@link #collectAround} would append, without reading other leaves. */
  long estimateAround(int item);
}
