package dev.vicinity.solver.internal.improve.pack.colour;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.solver.internal.improve.pack.Packing;
import dev.vicinity.solver.internal.improve.pack.Rounds;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ColourerTest {
  @Test
  void boundAndCostEncloseTheOptimum() {
    for (int seed = 0; seed < 400; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int n = random.nextInt(10);
      int[][] edges = edges(n, n < 2 ? 0 : random.nextInt(n * n), random);
      long bound = new Colourer(n, edges[0], edges[1]).lowerBound(Rounds.unlimited());
      int optimum = optimum(edges, new int[n], 0, 0);
      assertTrue(bound <= optimum && bound >= Math.min(3, optimum), "seed " + seed);
      assertEquals(optimum, solve(n, edges, seed, 2).cost(), "seed " + seed);
    }
  }

  @Test
  void everyLaneImprovesAndRunsRepeat() {
    int[][] edges = edges(120, 4000, new SplittableRandom(1));
    Colourer colourer = new Colourer(120, edges[0], edges[1]);
    Packing start = colourer.construct(Rounds.unlimited());
    for (int lane = 0; lane < 4; lane++) {
      Packing found = colourer.walk(lane, 1).advance(start, 0, 50_000, Rounds.unlimited());
      assertTrue(
          found != null && found.cost() < start.cost() && isProper(edges, found), "lane " + lane);
    }
    assertArrayEquals(solve(120, edges, 1, 30).values(), solve(120, edges, 1, 30).values());
  }

  @Test
  void manyColoursOnManyVerticesNeedNoTable() {
    int n = 200_000;
    int clique = 300;
    int[][] edges = edges(n, n + clique * clique, new SplittableRandom(2));
    for (int pair = 0; pair < clique * clique; pair++) {
      if (pair / clique != pair % clique) {
        edges[0][pair] = pair / clique;
        edges[1][pair] = pair % clique;
      }
    }
    assertEquals(clique, new Colourer(n, edges[0], edges[1]).lowerBound(Rounds.unlimited()));
    assertEquals(clique, solve(n, edges, 2, 1).cost());
  }

  private static int[][] edges(int n, int count, SplittableRandom random) {
    int[][] edges = new int[2][count];
    for (int e = 0; e < count; e++) {
      edges[0][e] = random.nextInt(n);
      edges[1][e] = (edges[0][e] + random.nextInt(1, n)) % n;
    }
    return edges;
  }

  private static Packing solve(int n, int[][] edges, int seed, int rounds) {
    return Rounds.solve(
        new Colourer(n, edges[0], edges[1]), seed, rounds, 0, p -> isProper(edges, p));
  }

  private static boolean isProper(int[][] edges, Packing packing) {
    int[] colours = packing.values();
    return IntStream.range(0, edges[0].length)
            .allMatch(e -> colours[edges[0][e]] != colours[edges[1][e]])
        && Arrays.stream(colours).allMatch(colour -> colour >= 0)
        && packing.cost() == Arrays.stream(colours).max().orElse(-1) + 1L;
  }

  private static int optimum(int[][] edges, int[] colours, int v, int used) {
    if (v == colours.length) {
      return used;
    }
    int best = colours.length;
    for (int colour = 0; colour <= used && colour < best; colour++) {
      colours[v] = colour;
      boolean proper = true;
      for (int e = 0; e < edges[0].length; e++) {
        proper &=
            Math.max(edges[0][e], edges[1][e]) != v || colours[edges[0][e]] != colours[edges[1][e]];
      }
      if (proper) {
        best = Math.min(best, optimum(edges, colours, v + 1, Math.max(used, colour + 1)));
      }
    }
    return best;
  }
}
