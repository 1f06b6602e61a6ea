package dev.vicinity.graph.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Adjacency in compressed sparse rows, with edge removal that can be undone.
 *
 * <p>A row keeps its live neighbours in a prefix. Removing an edge swaps it behind the prefix, so
 * restoring the prefix's length restores the row. No item is in its own row. Different rows may be
 * pruned on different threads.
 */
public final class Csr {
  /** Says whether two items can still meet. */
  public interface Meeting {
    boolean meet(int a, int b);
  }

  private final int[] offsets;
  private final int[] targets;
  private final int[] degrees;

  /** Takes rows that may hold repeats and loops, and drops those. */
  Csr(int[] offsets, int[] targets, boolean mayRepeat) {
    this.offsets = offsets;
    this.targets = targets;
    degrees = new int[offsets.length - 1];
    Marks seen = new Marks();
    for (int item = 0; item < degrees.length; item++) {
      int end = offsets[item + 1];
      if (mayRepeat) {
        seen.clear(degrees.length);
        seen.add(item);
        end = offsets[item];
        for (int arc = offsets[item]; arc < offsets[item + 1]; arc++) {
          if (seen.add(targets[arc])) {
            targets[end++] = targets[arc];
          }
        }
      }
      degrees[item] = end - offsets[item];
    }
  }

  /** The graph with an edge between each {@code from[i]} and {@code to[i]}. */
  public static Csr ofEdges(int size, int[] from, int[] to) {
    int[] offsets = new int[size + 1];
    for (int edge = 0; edge < from.length; edge++) {
      offsets[from[edge]]++;
      offsets[to[edge]]++;
    }
    for (int item = 0; item < size; item++) {
      offsets[item + 1] += offsets[item];
    }
    int[] targets = new int[offsets[size]];
    for (int edge = from.length - 1; edge >= 0; edge--) {
      targets[--offsets[from[edge]]] = to[edge];
      targets[--offsets[to[edge]]] = from[edge];
    }
    return new Csr(offsets, targets, true);
  }

  /** The arcs stored, live or not. */
  public int arcs() {
    return targets.length;
  }

  public int degree(int item) {
    return degrees[item];
  }

  /** Commits the result of {@link #partition}, or undoes it given the degree from before. */
  public void setDegree(int item, int degree) {
    degrees[item] = degree;
  }

  /** Moves the neighbours that an item still meets to the front of its row, and counts them. */
  public int partition(int item, Meeting meeting) {
    int arc = offsets[item];
    int end = arc + degrees[item];
    while (arc < end) {
      int other = targets[arc];
      if (meeting.meet(item, other)) {
        arc++;
      } else {
        targets[arc] = targets[--end];
        targets[end] = other;
      }
    }
    return end - offsets[item];
  }

  /** Appends an item's live neighbours. */
  public void collect(int item, IntArrayList found) {
    found.addElements(found.size(), targets, offsets[item], degrees[item]);
  }
}
