package dev.vicinity.graph.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntToLongFunction;

/**
 * Cuts spans into blocks that can be filtered apart. A block is a stretch of the spans in order of
 * their low ends, with every other span that overlaps it. It allocates only to grow.
 */
public final class Blocks {
  /** Where one block may end and the next start. */
  public enum Cuts {
    /** Where no span reaches across. */
    GAPS,
    /** Past a point that stays free when each span takes the first free one from its low end on. */
    IDLE_POINTS,
    ANYWHERE
  }

  // The spans that a block borrows are filtered twice, so they must be few, or a small share of it.
  private static final int FEW_BORROWED = 16;
  private static final int OWN_PER_BORROWED = 8;

  private static final long NEVER_BUSY = Long.MIN_VALUE / 2;
  private static final int NONE = -1;

  private final int size;
  private final IntToLongFunction spanOf;
  private final Cuts cuts;
  private final ShardedSort sort = new ShardedSort();
  private final ShardedSort.Source sending = this::send;
  private final ShardedSort.Sink placing = this::place;
  private final Team.Step surveying = this::survey;
  private final Team.Step cutting = this::findCut;
  private final IntArrayList starts = new IntArrayList();

  // By position in the order.
  private final int[] items;
  private final long[] spans;

  // By shard: its greatest high end, the first position past that, and its first cut.
  private int[] highs = new int[0];
  private int[] reach = new int[0];
  private int[] firstCuts = new int[0];

  /** By shard: how far its spans keep the axis busy, and then how far those before it do. */
  private long[] busy = new long[0];

  private int shards;

  /** Any worker may be asked for an item's span. */
  public Blocks(int size, IntToLongFunction spanOf, Cuts cuts) {
    this.size = size;
    this.spanOf = spanOf;
    this.cuts = cuts;
    items = new int[size];
    spans = new long[size];
  }

  /** Cuts the spans as they are now, and returns the number of blocks. */
  public int cut(Team team) {
    sort.read(team, size, sending);
    shards = sort.write(team, placing);
    if (highs.length < shards) {
      highs = new int[shards];
      reach = new int[shards];
      firstCuts = new int[shards];
      busy = new long[shards];
    }
    team.run(shards, size, surveying);
    long until = NEVER_BUSY;
    for (int shard = 0; shard < shards; shard++) {
      long own = busy[shard];
      busy[shard] = until;
      until =
          Math.max(own, until + (cuts == Cuts.IDLE_POINTS ? start(shard + 1) - start(shard) : 0));
    }
    team.run(shards, size, cutting);
    starts.clear();
    starts.add(0);
    for (int shard = 1, reached = reach[0]; shard < shards; shard++) {
      int cut = firstCuts[shard];
      if (cut != NONE
          && reached - cut <= Math.max(FEW_BORROWED, (cut - starts.topInt()) / OWN_PER_BORROWED)) {
        starts.add(cut);
      }
      reached = Math.max(reached, reach[shard]);
    }
    starts.add(size);
    return starts.size() - 1;
  }

  /** Appends the items of a block. Any thread may ask. */
  public void collect(int block, IntArrayList found) {
    int from = starts.getInt(block);
    int to = starts.getInt(block + 1);
    int low = Span.low(spans[from]);
    for (int shard = 0; start(shard) < from; shard++) {
      int end = highs[shard] >= low ? Math.min(from, start(shard + 1)) : 0;
      for (int position = start(shard); position < end; position++) {
        if (Span.high(spans[position]) >= low) {
          found.add(items[position]);
        }
      }
    }
    found.addElements(
        found.size(), items, from, Math.max(to, firstAbove(highest(from, to))) - from);
  }

  private void send(int from, int to, Exchange.Outbox outbox) {
    for (int item = from; item < to; item++) {
      outbox.add(Exchange.record(Span.low(spanOf.applyAsLong(item)), item));
    }
  }

  private void place(int shard, long[] sorted, int count, int position) {
    for (int i = 0; i < count; i++) {
      items[position + i] = (int) sorted[i];
      spans[position + i] = spanOf.applyAsLong((int) sorted[i]);
    }
  }

  private void survey(int shard, int worker) {
    long until = NEVER_BUSY;
    for (int position = start(shard), to = start(shard + 1); position < to; position++) {
      until = busyUntil(until, spans[position]);
    }
    busy[shard] = until;
    highs[shard] = highest(start(shard), start(shard + 1));
    reach[shard] = firstAbove(highs[shard]);
  }

  private void findCut(int shard, int worker) {
    long until = busy[shard];
    int position = start(shard);
    int to = start(shard + 1);
    while (position < to && Span.low(spans[position]) <= until) {
      until = busyUntil(until, spans[position++]);
    }
    firstCuts[shard] = position < to ? position : NONE;
  }

  /** A cut may come before a span that starts above what this gives for all the earlier ones. */
  private long busyUntil(long until, long span) {
    return switch (cuts) {
      case GAPS -> Math.max(until, Span.high(span));
      case IDLE_POINTS -> Math.max(until, Span.low(span)) + 1;
      case ANYWHERE -> until;
    };
  }

  private int highest(int from, int to) {
    int high = Integer.MIN_VALUE;
    for (int position = from; position < to; position++) {
      high = Math.max(high, Span.high(spans[position]));
    }
    return high;
  }

  private int firstAbove(int value) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (Span.low(spans[middle]) <= value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private int start(int shard) {
    return Team.start(size, shards, shard);
  }
}
