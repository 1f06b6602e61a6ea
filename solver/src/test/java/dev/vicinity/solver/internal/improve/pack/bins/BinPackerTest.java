package dev.vicinity.solver.internal.improve.pack.bins;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.solver.internal.improve.pack.Packing;
import dev.vicinity.solver.internal.improve.pack.Rounds;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BinPackerTest {
  @Test
  void boundAndCostEncloseTheOptimum() {
    for (int seed = 0; seed < 400; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int capacity = seed % 4 == 0 ? Integer.MAX_VALUE - 1 : random.nextInt(25);
      int[] weights = random.ints(random.nextInt(10), 0, capacity / (1 + seed % 3) + 1).toArray();
      long bound = new BinPacker(weights, capacity).lowerBound(Rounds.unlimited());
      int optimum = optimum(weights, capacity, new long[weights.length], 0, 0);
      assertTrue(bound <= optimum, "seed " + seed);
      assertEquals(optimum, solve(weights, capacity, seed, 2, 0).cost(), "seed " + seed);
    }
  }

  @Test
  void boundSeesMoreThanTheTotalWeight() {
    assertEquals(
        4,
        new BinPacker(new int[] {34, 34, 34, 34, 34, 34, 34}, 100).lowerBound(Rounds.unlimited()));
    assertEquals(4, new BinPacker(new int[] {85, 85, 85, 16}, 100).lowerBound(Rounds.unlimited()));
  }

  @Test
  void walkImprovesAndRepeats() {
    int[] weights = new SplittableRandom(1).ints(300, 200_000_000, 500_000_000).toArray();
    int capacity = 1_000_000_000;
    Packing best = solve(weights, capacity, 1, 40, 0);
    assertTrue(best.cost() < solve(weights, capacity, 1, 0, 0).cost());
    assertArrayEquals(best.values(), solve(weights, capacity, 1, 40, 0).values());
  }

  @Test
  void walkCountsNoEmptyBin() {
    int[] weights = new int[40];
    Packing spread = new Packing(IntStream.range(0, 40).toArray(), 40);
    Arrays.fill(weights, 1);
    for (int seed = 0; seed < 200; seed++) {
      Packing found =
          new BinPacker(weights, 9).walk(0, seed).advance(spread, 5, 300, Rounds.unlimited());
      assertTrue(found != null && isValid(weights, 9, found), "seed " + seed);
    }
  }

  private static Packing solve(int[] weights, int capacity, int seed, int rounds, long floor) {
    return Rounds.solve(
        new BinPacker(weights, capacity), seed, rounds, floor, p -> isValid(weights, capacity, p));
  }

  private static boolean isValid(int[] weights, int capacity, Packing packing) {
    long[] loads = new long[weights.length];
    for (int i = 0; i < weights.length; i++) {
      loads[packing.values()[i]] += weights[i];
    }
    return Arrays.stream(loads).allMatch(load -> load <= capacity)
        && packing.cost() == Arrays.stream(packing.values()).max().orElse(-1) + 1L;
  }

  private static int optimum(int[] weights, int capacity, long[] loads, int item, int used) {
    if (item == weights.length) {
      return used;
    }
    int best = weights.length;
    for (int bin = 0; bin <= used; bin++) {
      loads[bin] += weights[item];
      if (loads[bin] <= capacity) {
        best = Math.min(best, optimum(weights, capacity, loads, item + 1, Math.max(used, bin + 1)));
      }
      loads[bin] -= weights[item];
    }
    return best;
  }
}
