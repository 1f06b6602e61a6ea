package dev.vicinity.solver.internal.improve.pack.colour;

import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Bounds the colours by cliques grown greedily from one vertex after another until a fixed effort
 * is spent. A clique grows by the candidate that keeps the most candidates.
 */
final class Cliques {
  private static final long EFFORT = 1_000_000;
  private static final int MOST_CANDIDATES = 4096;

  private final Adjacency graph;

  /** A candidate's number plus one, and 0 for other vertices. */
  private final int[] slot;

  private long[] rows = {};

  Cliques(Adjacency graph) {
    this.graph = graph;
    this.slot = new int[graph.vertices];
  }

  /** The greater of a known bound and the size of the largest clique found. */
  int bound(int known, Budget budget) {
    int n = graph.vertices;
    budget.spend(n + graph.start[n] / 16);
    int best = known;
    long until = budget.work() + EFFORT + graph.start[n] / 8;
    IntArrayList candidates = new IntArrayList();
    for (int root : graph.busiestFirst()) {
      if (graph.degree(root) < best || budget.work() >= until) {
        break;
      }
      candidates.clear();
      for (int e = graph.start[root]; e < graph.start[root + 1]; e++) {
        int u = graph.neighbours[e];
        if (graph.degree(u) >= best && candidates.size() < MOST_CANDIDATES) {
          candidates.add(u);
        }
      }
      if (candidates.size() >= best) {
        link(candidates, budget);
        best = Math.max(best, 1 + grow(candidates.size(), best - 1, budget));
      }
    }
    return best;
  }

  /** Fills the bit matrix of the edges among the candidates. */
  private void link(IntArrayList candidates, Budget budget) {
    int count = candidates.size();
    int words = (count + 63) / 64;
    if (rows.length < count * words) {
      rows = new long[count * words];
    }
    Arrays.fill(rows, 0, count * words, 0);
    for (int i = 0; i < count; i++) {
      slot[candidates.getInt(i)] = i + 1;
    }
    long scanned = 0;
    for (int i = 0; i < count; i++) {
      int v = candidates.getInt(i);
      scanned += graph.degree(v) + 16;
      for (int e = graph.start[v]; e < graph.start[v + 1]; e++) {
        int j = slot[graph.neighbours[e]] - 1;
        if (j >= 0) {
          rows[i * words + (j >> 6)] |= 1L << j;
        }
      }
    }
    for (int i = 0; i < count; i++) {
      slot[candidates.getInt(i)] = 0;
    }
    budget.spend(scanned / 24);
  }

  /** The size of a clique among the candidates. Gives up once it cannot pass the record. */
  private int grow(int count, int record, Budget budget) {
    int words = (count + 63) / 64;
    long[] alive = new long[words];
    for (int i = 0; i < count; i++) {
      alive[i >> 6] |= 1L << i;
    }
    int size = 0;
    int left = count;
    while (left > 0 && size + left > record) {
      budget.spend((long) left * (words + 4) / 64);
      int chosen = -1;
      int most = -1;
      int fewest = left;
      for (int word = 0; word < words; word++) {
        for (long bits = alive[word]; bits != 0; bits &= bits - 1) {
          int i = 64 * word + Long.numberOfTrailingZeros(bits);
          int kept = 0;
          for (int w = 0; w < words; w++) {
            kept += Long.bitCount(rows[i * words + w] & alive[w]);
          }
          fewest = Math.min(fewest, kept);
          if (kept > most) {
            most = kept;
            chosen = i;
          }
        }
      }
      if (fewest == left - 1) {
        return size + left;
      }
      for (int w = 0; w < words; w++) {
        alive[w] &= rows[chosen * words + w];
      }
      left = most;
      size++;
    }
    return size;
  }
}
