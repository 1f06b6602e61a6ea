package dev.vicinity.graph.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Builds an intersection graph in time that grows with its arcs, not with all pairs. It counts the
 * arcs first, and gives up before allocating them if they pass a budget.
 */
public final class SweepLine {
  private static final long MOST_ARCS = Integer.MAX_VALUE - 16;

  private SweepLine() {}

  /**
   * The graph of overlapping boxes, or null if it has more arcs than the budget.
   *
   * @param pieces the runs inside each one-dimensional box, or null if the boxes are solid
   */
  public static @Nullable Csr build(Boxes boxes, @Nullable Pieces pieces, long arcBudget) {
    long budget = Math.min(arcBudget, MOST_ARCS);
    return boxes.dimensions() == 1 ? sweep(boxes, pieces, budget) : probe(boxes, budget);
  }

  /** In order of low ends, the later spans that one span overlaps are a run that follows it. */
  private static @Nullable Csr sweep(Boxes boxes, @Nullable Pieces pieces, long budget) {
    long[] spans = new long[pieces == null ? boxes.size() : pieces.size()];
    Arrays.setAll(spans, i -> pieces == null ? boxes.span(i, 0) : pieces.span(i));
    int[] order = SpatialOrder.by(spans.length, i -> Span.low(spans[i]));
    int[] lows = new int[order.length];
    Arrays.setAll(lows, position -> Span.low(spans[order[position]]));

    int[] runEnds = new int[order.length];
    int[] endingAt = new int[order.length + 1];
    int[] offsets = new int[boxes.size() + 1];
    long arcs = 0;
    int open = 0;
    for (int position = 0; position < order.length; position++) {
      int end = firstAbove(lows, position + 1, Span.high(spans[order[position]]));
      arcs += 2L * (end - position - 1);
      if (arcs > budget) {
        return null;
      }
      order[position] = pieces == null ? order[position] : pieces.owner(order[position]);
      open -= endingAt[position];
      offsets[order[position] + 1] += open + end - position - 1;
      open++;
      endingAt[end]++;
      runEnds[position] = end;
    }
    for (int item = 0; item < boxes.size(); item++) {
      offsets[item + 1] += offsets[item];
    }
    return new Csr(offsets, fill(order, runEnds, offsets), pieces != null);
  }

  private static int[] fill(int[] owners, int[] runEnds, int[] offsets) {
    int[] targets = new int[offsets[offsets.length - 1]];
    int[] next = offsets.clone();
    int[] open = new int[owners.length];
    int opened = 0;
    for (int position = 0; position < owners.length; position++) {
      int arc = next[owners[position]];
      int kept = 0;
      for (int i = 0; i < opened; i++) {
        int earlier = open[i];
        if (runEnds[earlier] > position) {
          open[kept++] = earlier;
          targets[arc++] = owners[earlier];
        }
      }
      open[kept] = position;
      opened = kept + 1;
      int later = runEnds[position] - position - 1;
      System.arraycopy(owners, position + 1, targets, arc, later);
      next[owners[position]] = arc + later;
    }
    return targets;
  }

  private static int firstAbove(int[] sorted, int from, int value) {
    int low = from;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] <= value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** A sweep along one of several axes can meet all pairs, so boxes go through the index. */
  private static @Nullable Csr probe(Boxes boxes, long budget) {
    IntervalIndex index = new IntervalIndex(boxes, null);
    IntArrayList row = new IntArrayList();
    int[] offsets = new int[boxes.size() + 1];
    for (int item = 0; item < boxes.size(); item++) {
      others(index, item, row);
      if ((long) offsets[item] + row.size() > budget) {
        return null;
      }
      offsets[item + 1] = offsets[item] + row.size();
    }
    int[] targets = new int[offsets[boxes.size()]];
    for (int item = 0; item < boxes.size(); item++) {
      others(index, item, row);
      row.getElements(0, targets, offsets[item], row.size());
    }
    return new Csr(offsets, targets, false);
  }

  private static void others(IntervalIndex index, int item, IntArrayList row) {
    row.clear();
    index.collectAround(item, row);
    row.rem(item);
  }
}
