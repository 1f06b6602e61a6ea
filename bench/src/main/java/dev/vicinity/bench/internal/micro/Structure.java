package dev.vicinity.bench.internal.micro;

import dev.vicinity.graph.internal.Boxes;
import dev.vicinity.graph.internal.Csr;
import dev.vicinity.graph.internal.IntervalIndex;
import dev.vicinity.graph.internal.SweepLine;
import dev.vicinity.graph.internal.Team;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Objects;

/** The two ways to answer a neighbour query. */
public enum Structure {
  CSR,
  INDEX;

  private static final int CHECKED_ITEMS = 100;

  /** A built graph. */
  interface Graph {
    /** Appends an item and its neighbours. */
    void collect(int item, IntArrayList found);
  }

  Graph build(Boxes boxes) {
    if (this == INDEX) {
      return new IntervalIndex(boxes, null, Team.ALONE)::collectAround;
    }
    Csr rows =
        Objects.requireNonNull(
            SweepLine.build(boxes, null, Long.MAX_VALUE, Team.ALONE), "too dense");
    return (item, found) -> {
      found.add(item);
      rows.collect(item, found);
    };
  }

  /** Compares the neighbours of evenly spaced items with a test of every pair. */
  static void verify(Graph graph, Boxes boxes) {
    int stride = Math.max(1, boxes.size() / CHECKED_ITEMS);
    for (int item = 0; item < boxes.size(); item += stride) {
      IntArrayList expected = new IntArrayList();
      for (int other = 0; other < boxes.size(); other++) {
        if (boxes.overlap(item, other)) {
          expected.add(other);
        }
      }
      IntArrayList found = new IntArrayList();
      graph.collect(item, found);
      Arrays.sort(found.elements(), 0, found.size());
      Micro.check(found.equals(expected), "the neighbours are not the items that overlap");
    }
  }
}
