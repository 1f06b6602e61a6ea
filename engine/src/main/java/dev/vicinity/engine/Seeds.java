package dev.vicinity.engine;

import dev.vicinity.graph.internal.KeySort;
import dev.vicinity.graph.internal.Team;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.jspecify.annotations.Nullable;

/** What one rule has to filter around in a wave: the paper's {@code toCompute}. */
final class Seeds {
  /** Items whose change may affect others. */
  final IntArrayList items = new IntArrayList();

  /** Where a tracker says that they may. Empty for a rule with no tracker. */
  final LongArrayList spans = new LongArrayList();

  /** Items that need filtering by themselves. */
  final IntArrayList singles = new IntArrayList();

  private final KeySort sorter = new KeySort();
  private @Nullable SpanMerge merger;

  void clear() {
    items.clear();
    spans.clear();
    singles.clear();
  }

  boolean isEmpty() {
    return !spreads() && singles.isEmpty();
  }

  /** Whether any change may affect other items. */
  boolean spreads() {
    return !items.isEmpty() || !spans.isEmpty();
  }

  /** Makes every item of a scope a seed. */
  void takeAll(int size) {
    clear();
    items.size(size);
    int[] all = items.elements();
    for (int item = 0; item < size; item++) {
      all[item] = item;
    }
  }

  /** Appends the seeds that a shard found. */
  void add(Shard shard) {
    Shard.append(items, shard.items);
    Shard.append(singles, shard.moreItems);
    spans.addElements(spans.size(), shard.longs.elements(), 0, shard.longs.size());
  }

  /**
   * Sorts the spans, and joins up to a number of overlapping ones into one. No span is joined to
   * another shard's.
   */
  void mergeSpans(int most, Team team) {
    if (team.shards(spans.size()) > 1) {
      if (merger == null) {
        merger = new SpanMerge(spans);
      }
      merger.merge(most, team);
    } else if (spans.size() > 1) {
      sorter.order(spans.elements(), 0, spans.size());
      spans.size(SpanMerge.join(spans.elements(), spans.size(), most));
    }
  }
}
