package dev.vicinity.graph.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * Value sets with holes, as disjoint runs on one axis. Indexing the runs instead of their hulls
 * keeps interleaved sets such as {i, n + i} apart.
 */
public final class Pieces {
  private final IntArrayList owners = new IntArrayList();
  private final LongArrayList spans = new LongArrayList();
  private final IntArrayList firsts = new IntArrayList();

  /** Adds a run. Items come in increasing order. */
  public void add(int item, long span) {
    while (firsts.size() <= item) {
      firsts.add(owners.size());
    }
    owners.add(item);
    spans.add(span);
  }

  int size() {
    return owners.size();
  }

  int owner(int piece) {
    return owners.getInt(piece);
  }

  long span(int piece) {
    return spans.getLong(piece);
  }

  /** An item's pieces are those from its first up to the next item's first. */
  int first(int item) {
    return item < firsts.size() ? firsts.getInt(item) : size();
  }
}
