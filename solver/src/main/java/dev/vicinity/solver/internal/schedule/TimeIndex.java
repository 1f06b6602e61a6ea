package dev.vicinity.solver.internal.schedule;

import dev.vicinity.graph.internal.KeySort;
import dev.vicinity.solver.internal.model.Pair;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Finds the tasks of a schedule by time. Any number of threads may read it between changes. */
public final class TimeIndex {
  /** The tasks by their starts. A task's place here is its rank. */
  public final int[] order;

  private final int[] starts;
  private final int[] duration;

  /** The latest end under each node of a binary tree over the ranks. */
  private final int[] lastEnd;

  /** Indexes some starts, and keeps the array. */
  public TimeIndex(Plan plan, int[] starts) {
    this.starts = starts;
    duration = plan.duration;
    order = LeftShift.byStart(plan.forward, starts);
    lastEnd = new int[2 * Integer.highestOneBit(2 * Math.max(1, order.length) - 1)];
    Arrays.fill(lastEnd, Integer.MIN_VALUE);
    updateEnds(0, order.length);
  }

  /** The latest end, or the least int if there is no task. */
  public int lastEnd() {
    return lastEnd[1];
  }

  /** The first rank that starts at a time or later. */
  public int rankAt(long time) {
    int low = 0;
    for (int high = order.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (starts[order[middle]] < time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The ranks, ascending, of the tasks that touch a closed span. O(log n) for each. */
  public IntArrayList touching(int from, int to) {
    IntArrayList ranks = new IntArrayList();
    collect(1, 0, lastEnd.length / 2, from, rankAt(to + 1L), ranks);
    return ranks;
  }

  /** Catches up after the tasks that start in [from, to) have moved within that span. */
  public void reorder(int from, int to) {
    int first = rankAt(from);
    long[] keys = new long[rankAt(to) - first];
    Arrays.setAll(keys, k -> Pair.of(starts[order[first + k]], order[first + k]));
    KeySort.sort(keys, 0, keys.length);
    for (int k = 0; k < keys.length; k++) {
      order[first + k] = Pair.second(keys[k]);
    }
    updateEnds(first, first + keys.length);
  }

  private void updateEnds(int fromRank, int toRank) {
    int leaves = lastEnd.length / 2;
    for (int rank = fromRank; rank < toRank; rank++) {
      lastEnd[leaves + rank] = starts[order[rank]] + duration[order[rank]];
    }
    int high = (leaves + toRank - 1) / 2;
    for (int low = (leaves + fromRank) / 2; low > 0; low /= 2, high /= 2) {
      for (int node = low; node <= high; node++) {
        lastEnd[node] = Math.max(lastEnd[2 * node], lastEnd[2 * node + 1]);
      }
    }
  }

  private void collect(int node, int first, int width, int from, int limit, IntArrayList ranks) {
    if (first >= limit || lastEnd[node] < from) {
      return;
    }
    if (width == 1) {
      ranks.add(first);
    } else {
      collect(2 * node, first, width / 2, from, limit, ranks);
      collect(2 * node + 1, first + width / 2, width / 2, from, limit, ranks);
    }
  }
}
