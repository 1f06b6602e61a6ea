package dev.vicinity.solver.internal.improve.pack.colour;

import dev.vicinity.solver.internal.improve.pack.Ranking;
import java.util.Arrays;

/** A graph without repeated edges. Vertex v's neighbours lie from start[v] to start[v + 1]. */
final class Adjacency {
  final int vertices;
  final int[] start;
  final int[] neighbours;

  Adjacency(int vertices, int[] from, int[] to) {
    this.vertices = vertices;
    start = new int[vertices + 1];
    for (int e = 0; e < from.length; e++) {
      start[from[e]]++;
      start[to[e]]++;
    }
    for (int v = 0; v < vertices; v++) {
      start[v + 1] += start[v];
    }
    neighbours = new int[start[vertices]];
    for (int e = 0; e < from.length; e++) {
      neighbours[--start[from[e]]] = to[e];
      neighbours[--start[to[e]]] = from[e];
    }
    int[] seenBy = new int[vertices];
    int kept = 0;
    for (int v = 0; v < vertices; v++) {
      int first = start[v];
      start[v] = kept;
      for (int e = first; e < start[v + 1]; e++) {
        if (seenBy[neighbours[e]] != v + 1) {
          seenBy[neighbours[e]] = v + 1;
          neighbours[kept++] = neighbours[e];
        }
      }
    }
    start[vertices] = kept;
  }

  int degree(int v) {
    return start[v + 1] - start[v];
  }

  /** The vertices by falling degree. */
  int[] busiestFirst() {
    long[] keys = new long[vertices];
    Arrays.setAll(keys, v -> vertices - degree(v));
    return Ranking.rising(keys);
  }
}
