package dev.vicinity.solver.internal.improve.pack.colour;

import dev.vicinity.solver.internal.improve.pack.Packer;
import dev.vicinity.solver.internal.improve.pack.Packing;
import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * Colours a graph with few colours: Brelaz's DSATUR in O((n + m) log n), a {@link Cliques} bound,
 * and walks by {@link PartialCol} and {@link TabuCol}. A vertex with no edge still takes a colour.
 */
public final class Colourer implements Packer {
  /** The most pairs of a vertex and a colour that a lane keeps tables for. */
  private static final long TABLE_LIMIT = 1 << 21;

  private final Adjacency graph;

  /** Edges may repeat, but none joins a vertex to itself. */
  public Colourer(int vertices, int[] from, int[] to) {
    this.graph = new Adjacency(vertices, from, to);
  }

  @Override
  public Packing construct(Budget budget) {
    return dsatur(Integer.MAX_VALUE, budget);
  }

  /**
   * Colours the vertices, the most saturated first, and stops early once it uses so many colours.
   */
  private Packing dsatur(int mostColours, Budget budget) {
    int n = graph.vertices;
    budget.spend(n);
    int[] order = graph.busiestFirst();
    int[] colours = new int[n];
    Arrays.fill(colours, -1);
    // Falls as the vertex sees more colours; the low half is its place in the order.
    long[] key = new long[n];
    for (int i = 0; i < n; i++) {
      key[order[i]] = i;
    }
    // A bit for each colour up to a vertex's degree, and a hash for the rest, keep memory linear.
    BitSet seen = new BitSet(graph.start[n] + n);
    LongOpenHashSet seenHigh = new LongOpenHashSet();
    LongHeapPriorityQueue queue = new LongHeapPriorityQueue();
    int used = 0;
    int untouched = 0;
    long steps = 0;
    while (used < mostColours && (!queue.isEmpty() || untouched < n)) {
      budget.pace(steps++, n);
      int v = order[queue.isEmpty() ? untouched++ : (int) queue.dequeueLong()];
      if (colours[v] >= 0) {
        continue;
      }
      int colour = seen.nextClearBit(graph.start[v] + v) - graph.start[v] - v;
      colours[v] = colour;
      used = Math.max(used, colour + 1);
      for (int e = graph.start[v]; e < graph.start[v + 1]; e++) {
        int u = graph.neighbours[e];
        if (colours[u] >= 0) {
          continue;
        }
        budget.pace(steps++, n);
        boolean fresh;
        if (colour <= graph.degree(u)) {
          fresh = !seen.get(graph.start[u] + u + colour);
          seen.set(graph.start[u] + u + colour);
        } else {
          fresh = seenHigh.add((long) u * n + colour);
        }
        if (fresh) {
          key[u] -= 1L << 32;
          queue.enqueue(key[u]);
        }
      }
    }
    return new Packing(colours, used);
  }

  /** DSATUR is exact on bipartite graphs, so a third colour proves an odd cycle. */
  @Override
  public long lowerBound(Budget budget) {
    int needed = (int) dsatur(3, budget).cost();
    return needed < 3 ? needed : new Cliques(graph).bound(needed, budget);
  }

  @Override
  public Walk walk(int lane, long seed) {
    SplittableRandom random = new SplittableRandom(seed + lane);
    Walk eviction = new PartialCol(graph, lane < 2 ? 400 : 40, random);
    if (lane % 2 == 0) {
      return eviction;
    }
    Walk tabu = new TabuCol(graph, random);
    return (best, bound, until, budget) ->
        (best.cost() * graph.vertices <= TABLE_LIMIT ? tabu : eviction)
            .advance(best, bound, until, budget);
  }
}
