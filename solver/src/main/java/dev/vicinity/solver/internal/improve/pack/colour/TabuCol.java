package dev.vicinity.solver.internal.improve.pack.colour;

import dev.vicinity.solver.internal.improve.pack.Packer;
import dev.vicinity.solver.internal.improve.pack.Packing;
import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Hertz and de Werra's tabu search over full colourings with one colour too few, with Galinier and
 * Hao's tenure. It keeps tables of vertices by colours, so it is for graphs where those are small.
 */
final class TabuCol implements Packer.Walk {
  private final Adjacency graph;
  private final SplittableRandom random;
  private final IntArrayList clashing = new IntArrayList();
  private int[] colours = {};

  /** A vertex's place among the clashing ones, or -1. */
  private int[] place = {};

  /** By vertex and colour: the neighbours that hold it, and the move until which it is barred. */
  private int[] holders = {};

  private long[] barred = {};
  private int palette = Integer.MAX_VALUE;
  private long moves;

  /** The clashing edges now, less the fewest that there have been. */
  private long excess;

  TabuCol(Adjacency graph, SplittableRandom random) {
    this.graph = graph;
    this.random = random;
  }

  @Override
  public @Nullable Packing advance(Packing best, long bound, long until, Budget budget) {
    if (best.cost() <= Math.max(1, bound)) {
      return null;
    }
    if (palette >= best.cost()) {
      adopt(best, budget);
    }
    do {
      long scanned = 0;
      while (scanned < 16_384 && !clashing.isEmpty()) {
        scanned += step();
      }
      budget.spend(scanned / 48);
      if (clashing.isEmpty()) {
        return PartialCol.packing(colours);
      }
    } while (budget.work() < until);
    return null;
  }

  private void adopt(Packing best, Budget budget) {
    int n = graph.vertices;
    budget.spend((n * best.cost() + graph.start[n]) / 32);
    palette = (int) best.cost() - 1;
    colours = best.values().clone();
    holders = new int[n * palette];
    barred = new long[n * palette];
    place = new int[n];
    Arrays.fill(place, -1);
    clashing.clear();
    excess = 0;
    for (int v = 0; v < n; v++) {
      if (colours[v] == palette) {
        colours[v] = random.nextInt(palette);
      }
      for (int e = graph.start[v]; e < graph.start[v + 1]; e++) {
        holders[graph.neighbours[e] * palette + colours[v]]++;
      }
    }
    for (int v = 0; v < n; v++) {
      review(v);
    }
  }

  /** Makes the best move that is not barred, and returns the work done. */
  private long step() {
    moves++;
    int chosen = -1;
    int least = Integer.MAX_VALUE;
    int ties = 0;
    long scanned = 32 + (long) clashing.size() * palette;
    for (int i = 0; i < clashing.size(); i++) {
      int v = clashing.getInt(i);
      int own = v * palette + colours[v];
      for (int cell = v * palette; cell < (v + 1) * palette; cell++) {
        int change = holders[cell] - holders[own];
        if (change <= least && cell != own && (barred[cell] < moves || excess + change < 0)) {
          ties = change < least ? 1 : ties + 1;
          least = change;
          chosen = ties == 1 || random.nextInt(ties) == 0 ? cell : chosen;
        }
      }
    }
    if (chosen < 0) {
      return scanned;
    }
    excess = Math.max(0, excess + least);
    recolour(chosen / palette, chosen % palette);
    return scanned + 2L * graph.degree(chosen / palette);
  }

  private void recolour(int v, int colour) {
    int old = colours[v];
    barred[v * palette + old] = moves + random.nextInt(10) + 6L * clashing.size() / 10;
    colours[v] = colour;
    review(v);
    for (int e = graph.start[v]; e < graph.start[v + 1]; e++) {
      int u = graph.neighbours[e];
      holders[u * palette + old]--;
      holders[u * palette + colour]++;
      if (colours[u] == old || colours[u] == colour) {
        review(u);
      }
    }
  }

  private void review(int v) {
    boolean clashes = holders[v * palette + colours[v]] > 0;
    if (clashes && place[v] < 0) {
      place[v] = clashing.size();
      clashing.add(v);
    } else if (!clashes && place[v] >= 0) {
      int last = clashing.topInt();
      clashing.set(place[v], last);
      clashing.popInt();
      place[last] = place[v];
      place[v] = -1;
    }
  }
}
