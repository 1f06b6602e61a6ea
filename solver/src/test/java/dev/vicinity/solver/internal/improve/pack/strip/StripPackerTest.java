package dev.vicinity.solver.internal.improve.pack.strip;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.solver.internal.improve.pack.Packing;
import dev.vicinity.solver.internal.improve.pack.Rounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class StripPackerTest {
  @Test
  void boundAndCostEncloseTheOptimum() {
    for (int seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int width = random.nextInt(7);
      int[] w = random.ints(random.nextInt(6), 0, width + 1).toArray();
      int[] h = random.ints(w.length, 0, 4).toArray();
      int optimum = 0;
      while (!fits(w, h, width, optimum, new int[2 * w.length], 0)) {
        optimum++;
      }
      // Stretching both axes to near the limits stretches the optimum too.
      int scale = seed % 2 == 0 ? 1 : 140_000_000;
      int[] wide = Arrays.stream(w).map(size -> 2 * size * scale).toArray();
      int[] tall = Arrays.stream(h).map(size -> size * scale).toArray();
      long bound = new StripPacker(wide, tall, 2 * width * scale).lowerBound(Rounds.unlimited());
      assertTrue(bound <= (long) optimum * scale, "seed " + seed);
      assertTrue(
          solve(wide, tall, 2 * width * scale, seed, 2).cost() >= (long) optimum * scale,
          "seed " + seed);
    }
  }

  @Test
  void boundSeesMoreThanTheArea() {
    assertEquals(
        12, new StripPacker(new int[] {6, 6}, new int[] {5, 7}, 10).lowerBound(Rounds.unlimited()));
    assertEquals(
        15,
        new StripPacker(new int[] {34, 34, 34}, new int[] {10, 10, 10}, 100)
            .lowerBound(Rounds.unlimited()));
    assertEquals(
        9, new StripPacker(new int[] {0, 1}, new int[] {9, 1}, 5).lowerBound(Rounds.unlimited()));
  }

  @Test
  void walkImprovesAndRepeats() {
    for (int n : new int[] {30, 512}) {
      SplittableRandom random = new SplittableRandom(n);
      int[] w = random.ints(n, 1, 600).toArray();
      int[] h = random.ints(n, 1, 600).toArray();
      Packing best = solve(w, h, 2000, n, 100);
      assertTrue(best.cost() < solve(w, h, 2000, n, 0).cost(), "seed " + n);
      assertArrayEquals(best.values(), solve(w, h, 2000, n, 100).values(), "seed " + n);
    }
  }

  @Test
  void treesChooseTheEarliestBoxOfTheBestScore() {
    for (int seed = 0; seed < 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int n = random.nextInt(1, 70);
      Rectangles boxes =
          new Rectangles(random.ints(n, 1, 9).toArray(), random.ints(n, 1, 9).toArray(), 9);
      UnplacedBoxes trees = new UnplacedBoxes(boxes);
      trees.fill(boxes.sequence(seed % 4));
      List<Integer> left =
          new ArrayList<>(Arrays.stream(boxes.sequence(seed % 4)).boxed().toList());
      while (!left.isEmpty()) {
        int gap = random.nextInt(1, 10);
        int higher = random.nextInt(1, 10);
        int lower = random.nextInt(1, higher + 1);
        int best = -1;
        int bestScore = 0;
        for (int box : left) {
          int score = score(boxes.widths[box], boxes.heights[box], gap, higher, lower);
          best = score > bestScore ? box : best;
          bestScore = Math.max(bestScore, score);
        }
        assertEquals(best, trees.take(gap, higher, lower), "seed " + seed);
        left.remove(Integer.valueOf(best));
      }
    }
  }

  private static int score(int width, int height, int gap, int higher, int lower) {
    if (width == gap) {
      return height == higher ? 5 : height == lower ? 4 : 3;
    }
    return width > gap ? 0 : height == higher ? 2 : 1;
  }

  private static Packing solve(int[] w, int[] h, int width, int seed, int rounds) {
    return Rounds.solve(
        new StripPacker(w, h, width), seed, rounds, 0, p -> isValid(w, h, width, p));
  }

  private static boolean isValid(int[] w, int[] h, int width, Packing packing) {
    int[] at = packing.values();
    long top = 0;
    for (int i = 0; i < w.length; i++) {
      if (at[2 * i] < 0
          || at[2 * i] > width - w[i]
          || at[2 * i + 1] < 0
          || hitsEarlier(w, h, at, i)) {
        return false;
      }
      top = Math.max(top, (long) at[2 * i + 1] + h[i]);
    }
    return top == packing.cost();
  }

  private static boolean hitsEarlier(int[] w, int[] h, int[] at, int i) {
    for (int j = 0; j < i; j++) {
      if (Math.max(at[2 * i], at[2 * j]) < Math.min(at[2 * i] + w[i], at[2 * j] + w[j])
          && Math.max(at[2 * i + 1], at[2 * j + 1])
              < Math.min(at[2 * i + 1] + h[i], at[2 * j + 1] + h[j])) {
        return true;
      }
    }
    return false;
  }

  private static boolean fits(int[] w, int[] h, int width, int height, int[] at, int i) {
    if (i == w.length) {
      return true;
    }
    if (w[i] == 0 || h[i] == 0) {
      return h[i] <= height && fits(w, h, width, height, at, i + 1);
    }
    for (int x = 0; x + w[i] <= width; x++) {
      for (int y = 0; y + h[i] <= height; y++) {
        at[2 * i] = x;
        at[2 * i + 1] = y;
        if (!hitsEarlier(w, h, at, i) && fits(w, h, width, height, at, i + 1)) {
          return true;
        }
      }
    }
    return false;
  }
}
