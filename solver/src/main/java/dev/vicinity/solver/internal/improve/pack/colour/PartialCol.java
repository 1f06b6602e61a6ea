package dev.vicinity.solver.internal.improve.pack.colour;

import dev.vicinity.solver.internal.improve.pack.Packer;
import dev.vicinity.solver.internal.improve.pack.Packing;
import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Drops a colour, and keeps a proper partial colouring, as Blochliger and Zufferey's method does. A
 * waiting vertex takes the colour whose holders among its neighbours weigh least, and evicts them.
 * A vertex grows heavier with each eviction, as in the conflict optimiser of Crombez, da Fonseca,
 * Gerard and Gonzalez-Lorenzo. A step costs the vertex's degree, and memory is linear.
 */
final class PartialCol implements Packer.Walk {
  private final Adjacency graph;
  private final int heaviest;
  private final SplittableRandom random;
  private final IntArrayList waiting = new IntArrayList();
  private int[] colours = {};
  private int[] weight = {};

  /** The weight of each colour's holders, at the colour plus one; waiting vertices count at 0. */
  private long[] price = {};

  private int palette = Integer.MAX_VALUE;

  /** Weights are halved whenever one passes {@code heaviest}, so that old evictions fade. */
  PartialCol(Adjacency graph, int heaviest, SplittableRandom random) {
    this.graph = graph;
    this.heaviest = heaviest;
    this.random = random;
  }

  @Override
  public @Nullable Packing advance(Packing best, long bound, long until, Budget budget) {
    long floor = Math.max(1, bound);
    if (best.cost() <= floor) {
      return null;
    }
    if (palette >= best.cost()) {
      colours = best.values().clone();
      palette = (int) best.cost();
      weight = new int[graph.vertices];
      price = new long[palette + 1];
      dropColour(budget);
    }
    Packing found = null;
    do {
      long scanned = 0;
      while (scanned < 8192 && !waiting.isEmpty()) {
        scanned += step();
      }
      budget.spend(scanned / 32);
      if (waiting.isEmpty()) {
        found = packing(colours);
        palette = (int) found.cost();
        if (palette <= floor) {
          break;
        }
        dropColour(budget);
      }
    } while (budget.work() < until);
    return found;
  }

  /** A copy of a full colouring, with its cost. */
  static Packing packing(int[] colours) {
    return new Packing(colours.clone(), Arrays.stream(colours).max().orElse(-1) + 1L);
  }

  private void dropColour(Budget budget) {
    budget.spend(graph.vertices / 32);
    palette--;
    waiting.clear();
    Arrays.fill(weight, 1);
    for (int v = 0; v < graph.vertices; v++) {
      if (colours[v] == palette) {
        colours[v] = -1;
        waiting.add(v);
      }
    }
  }

  /** Colours one vertex, and returns the work done. */
  private long step() {
    int place = random.nextInt(waiting.size());
    int v = waiting.set(place, waiting.topInt());
    waiting.popInt();
    int[] neighbours = graph.neighbours;
    int end = graph.start[v + 1];
    for (int e = graph.start[v]; e < end; e++) {
      price[colours[neighbours[e]] + 1] += weight[neighbours[e]];
    }
    int chosen = random.nextInt(palette);
    for (int i = 1, colour = chosen; i < palette && price[chosen + 1] > 0; i++) {
      colour = colour + 1 == palette ? 0 : colour + 1;
      chosen = price[colour + 1] < price[chosen + 1] ? colour : chosen;
    }
    colours[v] = chosen;
    price[0] = 0;
    boolean fade = false;
    for (int e = graph.start[v]; e < end; e++) {
      int u = neighbours[e];
      price[colours[u] + 1] = 0;
      if (colours[u] == chosen) {
        colours[u] = -1;
        waiting.add(u);
        fade |= ++weight[u] > heaviest;
      }
    }
    if (fade) {
      for (int u = 0; u < weight.length; u++) {
        weight[u] = (weight[u] + 1) / 2;
      }
    }
    return 16L + graph.degree(v) + (fade ? weight.length / 4 : 0);
  }
}
