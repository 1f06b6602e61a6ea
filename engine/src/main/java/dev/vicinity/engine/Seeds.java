package dev.vicinity.engine;

import dev.vicinity.graph.internal.KeySort;
import dev.vicinity.graph.internal.Span;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** What one rule has to filter around in a wave: the paper's {@code toCompute}. */
final class Seeds {
  /** Items whose change may affect others. */
  final IntArrayList items = new IntArrayList();

  /** Where a tracker says that they may. Empty for a rule with no tracker. */
  final LongArrayList spans = new LongArrayList();

  /** Items that need filtering by themselves. */
  final IntArrayList singles = new IntArrayList();

  private final KeySort sorter = new KeySort();

  void clear() {
    items.clear();
    spans.clear();
    singles.clear();
  }

  /** Sorts the spans, and joins up to a number of overlapping ones into one. */
  void mergeSpans(int most) {
    long[] sorted = spans.elements();
    sorter.order(sorted, 0, spans.size());
    int kept = 0;
    int joined = 0;
    for (int i = 0; i < spans.size(); i++) {
      if (kept > 0 && joined < most && Span.overlap(sorted[kept - 1], sorted[i])) {
        sorted[kept - 1] = Span.hull(sorted[kept - 1], sorted[i]);
        joined++;
      } else {
        sorted[kept++] = sorted[i];
        joined = 1;
      }
    }
    spans.size(kept);
  }
}
