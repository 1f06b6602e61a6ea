package dev.vicinity.solver.internal.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.LongConsumer;

/** An undo log for a brancher's own state. */
final class DepthLog {
  private final LongArrayList entries = new LongArrayList();
  private final IntArrayList depths = new IntArrayList();
  private final LongConsumer undo;

  DepthLog(LongConsumer undo) {
    this.undo = undo;
  }

  void add(long entry, int depth) {
    entries.add(entry);
    depths.add(depth);
  }

  int size() {
    return depths.size();
  }

  /** Forgets all entries, and undoes none. */
  void clear() {
    entries.clear();
    depths.clear();
  }

  /** Undoes what was logged below a depth, newest first. */
  void rewind(int depth) {
    while (!depths.isEmpty() && depths.topInt() > depth) {
      depths.popInt();
      undo.accept(entries.popLong());
    }
  }
}
