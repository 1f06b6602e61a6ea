package dev.vicinity.filters.somedifferent;

import dev.vicinity.engine.Domains;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;

/**
 * The vertices of a part that can rule out a value. One with two more values than neighbours
 * cannot: whichever value is being tested, it can choose last. Taking it away may free its
 * neighbours in turn. So a vertex of the core has a small domain, and wide domains are never
 * listed.
 */
final class Core {
  private final LiveGraph graph;
  private final IntArrayList freed = new IntArrayList();

  /** Values, less neighbours that are still in the core. */
  private long[] spare = new long[0];

  Core(LiveGraph graph) {
    this.graph = graph;
  }

  /** Finds the core of a connected part in linear time, and says whether there is one. */
  boolean find(IntArrayList part, Domains domains) {
    spare = LongArrays.grow(spare, graph.size(), 0);
    freed.clear();
    for (int i = 0; i < part.size(); i++) {
      int vertex = part.getInt(i);
      spare[vertex] = domains.size(graph.variable(vertex)) - graph.degree(vertex);
      if (!holds(vertex)) {
        freed.add(vertex);
      }
    }
    for (int i = 0; i < freed.size() && freed.size() < part.size(); i++) {
      int vertex = freed.getInt(i);
      for (int number = 0; number < graph.degree(vertex); number++) {
        int other = graph.neighbour(vertex, number);
        if (++spare[other] == 2) {
          freed.add(other);
        }
      }
    }
    return freed.size() < part.size();
  }

  boolean holds(int vertex) {
    return spare[vertex] < 2;
  }
}
