package dev.vicinity.graph.internal;

import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;

/** Orders entries so that those near in space are near in the order. */
final class SpatialOrder {
  private static final int SAMPLES = 32;

  /** The golden ratio's share of 2³². Samples this far apart fall in step with no grid. */
  private static final long GOLDEN_STEP = 0x9E37_79B9L;

  private SpatialOrder() {}

  /** The entries by their low ends, without those that are {@link Span#NEVER} anywhere. */
  static int[] ofSpans(int size, IntToLongFunction spanOf, Team team) {
    ShardedSort sort = new ShardedSort();
    ShardedSort.Source lows =
        (from, to, outbox) -> {
          for (int entry = from; entry < to; entry++) {
            long span = spanOf.applyAsLong(entry);
            if (span != Span.NEVER) {
              outbox.add(Exchange.record(Span.low(span), entry));
            }
          }
        };
    int[] order = new int[sort.read(team, size, lows)];
    write(sort, order, team);
    return order;
  }

  /**
   * The order of a k-d tree whose splits fall on multiples of the leaf size. O(n log² n). Its first
   * split cuts many slabs at once, which the shards then take.
   */
  static int[] ofBoxes(Boxes boxes, int leaf, Team team) {
    int size = boxes.size();
    int[] order = new int[size];
    int axis = boxes.widestAxis();
    ShardedSort sort = new ShardedSort();
    sort.read(
        team,
        size,
        (from, to, outbox) -> {
          for (int item = from; item < to; item++) {
            outbox.add(Exchange.record(centre(boxes.span(item, axis)), item));
          }
        });
    write(sort, order, team);
    // More slabs than this would be thinner than a leaf should be.
    int most = Math.min(team.shards(size), 1 + (int) Math.sqrt((double) size / leaf) / 2);
    long slab = Math.max(leaf, Long.highestOneBit(2L * size / most));
    team.run(
        (int) ((size + slab - 1) / slab),
        size,
        (shard, worker) -> {
          int from = (int) (shard * slab);
          int to = (int) Math.min(size, from + slab);
          split(boxes, leaf, order, from, to, new long[to - from], new KeySort());
        });
    return order;
  }

  private static void split(
      Boxes boxes, int leaf, int[] order, int from, int to, long[] keys, KeySort sorter) {
    if (to - from <= leaf) {
      return;
    }
    int axis = mostSpreadAxis(boxes, position -> order[position], from, to);
    for (int i = from; i < to; i++) {
      keys[i - from] = Exchange.record(centre(boxes.span(order[i], axis)), order[i]);
    }
    sorter.order(keys, 0, to - from);
    for (int i = from; i < to; i++) {
      order[i] = (int) keys[i - from];
    }
    int middle = from + Integer.highestOneBit(to - from - 1);
    split(boxes, leaf, order, from, middle, keys, sorter);
    split(boxes, leaf, order, middle, to, keys, sorter);
  }

  /** Spread is measured in box widths, since that is what separates boxes. A sample decides. */
  static int mostSpreadAxis(Boxes boxes, IntUnaryOperator order, int from, int to) {
    int samples = Math.min(to - from, SAMPLES);
    int best = 0;
    double bestSpread = -1;
    for (int axis = 0; axis < boxes.dimensions(); axis++) {
      long centres = Span.EMPTY;
      double widths = 1;
      for (int i = 0; i < samples; i++) {
        long offset =
            samples == to - from
                ? i
                : (((i * GOLDEN_STEP) & 0xFFFF_FFFFL) * (to - from)) >>> Integer.SIZE;
        long span = boxes.span(order.applyAsInt(from + (int) offset), axis);
        if (span != Span.EMPTY) {
          centres = Span.hull(centres, Span.of(centre(span), centre(span)));
          widths += (double) Span.high(span) - Span.low(span) + 1;
        }
      }
      double spread = ((double) Span.high(centres) - Span.low(centres)) / widths;
      if (spread > bestSpread) {
        bestSpread = spread;
        best = axis;
      }
    }
    return best;
  }

  private static void write(ShardedSort sort, int[] order, Team team) {
    sort.write(
        team,
        (shard, sorted, count, position) -> {
          for (int i = 0; i < count; i++) {
            order[position + i] = (int) sorted[i];
          }
        });
  }

  private static int centre(long span) {
    return (int) (((long) Span.low(span) + Span.high(span)) >> 1);
  }
}
