package dev.vicinity.filters.somedifferent;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Subset;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * The links within one subset whose ends are both open and share a value. Vertices are numbered in
 * order of item, so that nothing depends on the order of the subset. Owned by one worker.
 */
final class LiveGraph {
  /** A row this many times longer than the subset is searched and not walked. */
  private static final int HUB = 8;

  private final Links links;

  /** The vertex of each item: stale unless that vertex names the item in turn. */
  private int[] vertexOf = new int[0];

  private final IntArrayList targets = new IntArrayList();
  private int[] items = new int[0];
  private int[] starts = new int[0];
  private int size;

  LiveGraph(Links links) {
    this.links = links;
  }

  /** Reads a subset, and settles the links with a fixed end by forward checking. */
  boolean read(Subset subset, Domains domains, Delta delta) {
    size = subset.size();
    vertexOf = IntArrays.grow(vertexOf, links.items(), 0);
    items = IntArrays.grow(items, size, 0);
    starts = IntArrays.grow(starts, size + 1, 0);
    for (int i = 0; i < size; i++) {
      items[i] = subset.item(i);
    }
    IntArrays.unstableSort(items, 0, size);
    for (int vertex = 0; vertex < size; vertex++) {
      vertexOf[items[vertex]] = vertex;
    }
    targets.clear();
    for (int vertex = 0; vertex < size; vertex++) {
      addRow(items[vertex]);
      if (!sift(vertex, domains, delta)) {
        return false;
      }
      starts[vertex + 1] = targets.size();
    }
    return true;
  }

  int size() {
    return size;
  }

  int item(int vertex) {
    return items[vertex];
  }

  int variable(int vertex) {
    return links.variable(items[vertex]);
  }

  int degree(int vertex) {
    return starts[vertex + 1] - starts[vertex];
  }

  int neighbour(int vertex, int number) {
    return targets.getInt(starts[vertex] + number);
  }

  boolean joins(int vertex, int other) {
    return Arrays.binarySearch(targets.elements(), starts[vertex], starts[vertex + 1], other) >= 0;
  }

  private void addRow(int item) {
    int first = links.firstArc(item);
    int end = links.endOfArcs(item);
    if ((end - first) / HUB > size) {
      for (int other = 0; other < size; other++) {
        if (links.joins(item, items[other])) {
          targets.add(other);
        }
      }
      return;
    }
    for (int arc = first; arc < end; arc++) {
      int other = vertexOf[links.target(arc)];
      if (other < size && items[other] == links.target(arc)) {
        targets.add(other);
      }
    }
  }

  private boolean sift(int vertex, Domains domains, Delta delta) {
    int variable = variable(vertex);
    int[] row = targets.elements();
    int kept = starts[vertex];
    delta.note(PartReasons.note(items[vertex], PartReasons.TAKEN));
    for (int arc = kept; arc < targets.size(); arc++) {
      int other = variable(row[arc]);
      if (other == variable) {
        // Only a live engine keeps two items of one variable apart.
        return false;
      }
      if (domains.isFixed(variable)) {
        if (!delta.remove(other, domains.min(variable))) {
          return false;
        }
      } else if (!domains.isFixed(other) && domains.intersect(variable, other)) {
        row[kept++] = row[arc];
      }
    }
    targets.size(kept);
    return true;
  }
}
