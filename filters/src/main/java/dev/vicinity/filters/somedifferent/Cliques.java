package dev.vicinity.filters.somedifferent;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.filters.alldifferent.internal.HallSets;
import dev.vicinity.filters.internal.SortBuffer;
import it.unimi.dsi.fastutil.booleans.BooleanArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Covers the {@link Core} of a part with maximal cliques, and applies the GAC of ALLDIFFERENT to
 * each. A clique grows greedily, smallest domain and then highest degree first, in O(c d log d) for
 * c members and degree d. It is sound, but misses what no chosen clique shows.
 */
final class Cliques {
  /** Sizes and degrees are ranked up to this, so that both fit one key. */
  private static final int RANKS = (1 << 16) - 1;

  private final LiveGraph graph;
  private final Core core;
  private final HallSets hallSets = new HallSets();
  private final SortBuffer order = new SortBuffer();
  private final IntArrayList members = new IntArrayList();
  private final IntArrayList variables = new IntArrayList();
  private boolean[] covered = new boolean[0];

  Cliques(LiveGraph graph, Core core) {
    this.graph = graph;
    this.core = core;
  }

  boolean prune(IntArrayList part, Domains domains, Delta delta) {
    covered = BooleanArrays.grow(covered, graph.size(), 0);
    for (int i = 0; i < part.size(); i++) {
      covered[part.getInt(i)] = false;
    }
    for (int i = 0; i < part.size(); i++) {
      int seed = part.getInt(i);
      if (!covered[seed] && core.holds(seed)) {
        grow(seed, domains);
        if (members.size() > 2 && !pruneClique(domains, delta)) {
          return false;
        }
      }
    }
    return true;
  }

  private void grow(int seed, Domains domains) {
    order.clear();
    for (int number = 0; number < graph.degree(seed); number++) {
      int other = graph.neighbour(seed, number);
      long size = Math.min(RANKS, domains.size(graph.variable(other)));
      order.add((size << 16) - Math.min(RANKS, graph.degree(other)), other);
    }
    order.sort();
    members.clear();
    members.add(seed);
    for (int i = 0; i < order.size(); i++) {
      int joined = 1;
      while (joined < members.size() && graph.joins(order.index(i), members.getInt(joined))) {
        joined++;
      }
      if (joined == members.size()) {
        members.add(order.index(i));
      }
    }
  }

  private boolean pruneClique(Domains domains, Delta delta) {
    delta.note(PartReasons.note(graph.item(members.getInt(0)), PartReasons.CLIQUE));
    variables.clear();
    for (int i = 0; i < members.size(); i++) {
      covered[members.getInt(i)] = true;
      variables.add(graph.variable(members.getInt(i)));
    }
    return hallSets.prune(variables, domains, delta);
  }
}
