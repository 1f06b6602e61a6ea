package dev.vicinity.graph.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Adjacency in compressed sparse rows, with edge removal that can be undone.
 *
 * <p>A row keeps its live neighbours in a prefix. Removing an edge swaps it behind the prefix, so
 * restoring the prefix's length restores the row. No item is in its own row. Different rows may be
 * pruned on different threads. The rows are stored in chunks of consecutive items, so that shards
 * can allocate them.
 */
public final class Csr {
  /** Says whether two items can still meet. */
  public interface Meeting {
    boolean meet(int a, int b);
  }

  /** Where each row starts in its chunk. */
  final int[] offsets;

  final int[] degrees;
  final int[][] chunks;
  private final int chunkBits;

  /** Empty rows, in at most so many chunks, for a builder to fill. */
  Csr(int size, int mostChunks) {
    offsets = new int[size];
    degrees = new int[size];
    chunkBits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(0, size - 1) / mostChunks);
    chunks = new int[(Math.max(0, size - 1) >> chunkBits) + 1][];
  }

  /** The graph with an edge between each {@code from[i]} and {@code to[i]}. */
  public static Csr ofEdges(int size, int[] from, int[] to) {
    Csr graph = new Csr(size, 1);
    for (int edge = 0; edge < from.length; edge++) {
      graph.degrees[from[edge]]++;
      graph.degrees[to[edge]]++;
    }
    int arcs = 0;
    for (int item = 0; item < size; item++) {
      arcs += graph.degrees[item];
      graph.offsets[item] = arcs;
    }
    int[] targets = new int[arcs];
    for (int edge = from.length - 1; edge >= 0; edge--) {
      targets[--graph.offsets[from[edge]]] = to[edge];
      targets[--graph.offsets[to[edge]]] = from[edge];
    }
    graph.chunks[0] = targets;
    graph.dropRepeats(0, new Marks());
    return graph;
  }

  /** The arcs stored, live or not. */
  public long arcs() {
    long arcs = 0;
    for (int[] chunk : chunks) {
      arcs += chunk.length;
    }
    return arcs;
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
    int[] targets = chunkOf(item);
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
    found.addElements(found.size(), chunkOf(item), offsets[item], degrees[item]);
  }

  /** The greatest of an item and its live neighbours. */
  public int last(int item) {
    int last = item;
    for (int arc = offsets[item]; arc < offsets[item] + degrees[item]; arc++) {
      last = Math.max(last, chunkOf(item)[arc]);
    }
    return last;
  }

  int[] chunkOf(int item) {
    return chunks[item >> chunkBits];
  }

  /** A chunk holds the items from its first up to the next chunk's first. */
  int firstOf(int chunk) {
    return (int) Math.min(degrees.length, (long) chunk << chunkBits);
  }

  /** Drops the repeats and the loops from the rows of a chunk. */
  void dropRepeats(int chunk, Marks seen) {
    int[] targets = chunks[chunk];
    for (int item = firstOf(chunk); item < firstOf(chunk + 1); item++) {
      seen.clear(degrees.length);
      seen.add(item);
      int end = offsets[item];
      for (int arc = end; arc < offsets[item] + degrees[item]; arc++) {
        if (seen.add(targets[arc])) {
          targets[end++] = targets[arc];
        }
      }
      degrees[item] = end - offsets[item];
    }
  }
}
