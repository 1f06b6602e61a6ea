package dev.vicinity.engine;

import dev.vicinity.graph.internal.Exchange;
import dev.vicinity.graph.internal.ShardedSort;
import dev.vicinity.graph.internal.Span;
import dev.vicinity.graph.internal.Team;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** Sorts a long list of spans in shards, each of which joins those of its own that overlap. */
final class SpanMerge implements ShardedSort.Source, ShardedSort.Sink {
  private final LongArrayList spans;
  private final ShardedSort sort = new ShardedSort();
  private int most;

  // By shard: where it left its spans in the list, and how many.
  private int[] positions = new int[0];
  private int[] counts = new int[0];

  SpanMerge(LongArrayList spans) {
    this.spans = spans;
  }

  /** Joins up to a number of overlapping spans into one, and returns how many are left. */
  static int join(long[] sorted, int count, int most) {
    int kept = 0;
    int joined = 0;
    for (int i = 0; i < count; i++) {
      if (kept > 0 && joined < most && Span.overlap(sorted[kept - 1], sorted[i])) {
        sorted[kept - 1] = Span.hull(sorted[kept - 1], sorted[i]);
        joined++;
      } else {
        sorted[kept++] = sorted[i];
        joined = 1;
      }
    }
    return kept;
  }

  void merge(int mostJoined, Team team) {
    most = mostJoined;
    int shards = team.shards(spans.size());
    positions = IntArrays.grow(positions, shards);
    counts = IntArrays.grow(counts, shards);
    sort.read(team, spans.size(), this);
    sort.write(team, this);
    int kept = 0;
    for (int shard = 0; shard < shards; shard++) {
      System.arraycopy(spans.elements(), positions[shard], spans.elements(), kept, counts[shard]);
      kept += counts[shard];
    }
    spans.size(kept);
  }

  @Override
  public void fill(int from, int to, Exchange.Outbox outbox) {
    for (int i = from; i < to; i++) {
      outbox.add(spans.getLong(i));
    }
  }

  @Override
  public void take(int shard, long[] values, int count, int position) {
    positions[shard] = position;
    counts[shard] = join(values, count, most);
    System.arraycopy(values, 0, spans.elements(), position, counts[shard]);
  }
}
