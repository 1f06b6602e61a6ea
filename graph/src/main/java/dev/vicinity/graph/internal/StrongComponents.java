package dev.vicinity.graph.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * The strongly connected components of a directed graph, in linear time and without recursion
 * (Tarjan, 1972). It keeps its space between calls. Owned by one thread.
 */
public final class StrongComponents {
  /** When each node was first visited, from 1, or 0 if it was not. */
  private int[] visit = IntArrays.EMPTY_ARRAY;

  /**
   * The earliest visit that a node reaches. Once its component is known, a code above all visits.
   */
  private int[] low = IntArrays.EMPTY_ARRAY;

  private int[] nextArc = IntArrays.EMPTY_ARRAY;
  private int[] path = IntArrays.EMPTY_ARRAY;
  private int[] unassigned = IntArrays.EMPTY_ARRAY;

  /**
   * Finds the components, and returns their number. A node's arcs lead to {@code
   * head[firstArc[node]]} up to, but without, {@code head[firstArc[node + 1]]}.
   */
  public int find(int nodes, int[] firstArc, int[] head) {
    visit = IntArrays.grow(visit, nodes, 0);
    low = IntArrays.grow(low, nodes, 0);
    nextArc = IntArrays.grow(nextArc, nodes, 0);
    path = IntArrays.grow(path, nodes, 0);
    unassigned = IntArrays.grow(unassigned, nodes, 0);
    Arrays.fill(visit, 0, nodes, 0);
    System.arraycopy(firstArc, 0, nextArc, 0, nodes);
    int components = 0;
    int visits = 0;
    int waiting = 0;
    for (int root = 0; root < nodes; root++) {
      path[0] = root;
      for (int depth = visit[root] == 0 ? 0 : -1; depth >= 0; ) {
        int node = path[depth];
        if (visit[node] == 0) {
          visit[node] = ++visits;
          low[node] = visits;
          unassigned[waiting++] = node;
        }
        if (scanArcs(node, firstArc[node + 1], head)) {
          path[++depth] = head[nextArc[node]];
          continue;
        }
        depth--;
        if (low[node] == visit[node]) {
          do {
            low[unassigned[--waiting]] = Integer.MAX_VALUE - components;
          } while (unassigned[waiting] != node);
          components++;
        }
      }
    }
    return components;
  }

  /** A node's component, from 0. No arc leads to a component with a higher number. */
  public int component(int node) {
    return Integer.MAX_VALUE - low[node];
  }

  /**
   * Follows a node's arcs up to the first whose head is not visited. Returns whether there is one.
   */
  private boolean scanArcs(int node, int end, int[] head) {
    int arc = nextArc[node];
    int least = low[node];
    for (; arc < end && visit[head[arc]] != 0; arc++) {
      least = Math.min(least, low[head[arc]]);
    }
    nextArc[node] = arc;
    low[node] = least;
    return arc < end;
  }
}
