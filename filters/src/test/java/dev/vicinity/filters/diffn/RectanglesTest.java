package dev.vicinity.filters.diffn;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.internal.OptionalRule;
import dev.vicinity.testkit.Harness;
import dev.vicinity.testkit.Instance;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RectanglesTest {
  /** Rectangles with constant sizes. Variables and sizes come as x and y for each in turn. */
  private static final class Layout {
    final int[][] domains;
    final int[] sizes;

    Layout(RandomGenerator random, int count, int first, int spread, int play) {
      sizes = random.ints(2L * count, 1, 5).toArray();
      domains = new int[2 * count][];
      for (int i = 0; i < domains.length; i++) {
        int least = first + random.nextInt(spread);
        domains[i] =
            IntStream.rangeClosed(least, least + random.nextInt(play / 2, play + 1))
                .filter(value -> value == least || random.nextInt(6) > 0)
                .toArray();
      }
    }

    /** Further axes are one cell deep, so they change nothing but the code that runs. */
    Diffn constraint(Engine engine, int dimensions) {
      Diffn diffn = new Diffn(dimensions);
      for (int x = 0; x < sizes.length; x += 2) {
        int first = x;
        diffn.add(
            IntStream.range(0, dimensions)
                .map(a -> a < 2 ? first + a : engine.constant(0))
                .toArray(),
            IntStream.range(0, dimensions)
                .map(a -> engine.constant(a < 2 ? sizes[first + a] : 1))
                .toArray());
      }
      return diffn;
    }

    int[][] fixpoint(int dimensions, Set<OptionalRule> omitted) {
      try (Engine engine = RandomSpace.globalEngine()) {
        Arrays.stream(domains).forEach(engine::newVariableOf);
        engine.post(unused -> constraint(engine, dimensions).rules(engine, omitted));
        return RandomSpace.fixpoint(engine, domains.length);
      }
    }

    boolean holds(int[] at) {
      for (int a = 0; a < sizes.length; a += 2) {
        for (int b = 0; b < a; b += 2) {
          if (overlap(at, a, b) && overlap(at, a + 1, b + 1)) {
            return false;
          }
        }
      }
      return true;
    }

    private boolean overlap(int[] at, int a, int b) {
      return at[a] < at[b] + sizes[b] && at[b] < at[a] + sizes[a];
    }
  }

  /** Around zero, at both ends of the plain range, and beyond it. */
  @ParameterizedTest
  @ValueSource(ints = {-9, 1 - Rectangles.FAR, Rectangles.FAR - 50, 1 << 30})
  void thePlaneReachesTheFixpointOfSpace(int first) {
    int pruned = 0;
    for (int seed = 0; seed < 560; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int count = 2 + seed % 70;
      Layout layout = new Layout(random, count, first, (int) (4 * Math.sqrt(count)), 1 + seed % 9);
      int[][] expected = layout.fixpoint(3, Set.of());
      assertArrayEquals(expected, layout.fixpoint(2, Set.of()), "seed " + seed);
      pruned += expected != null && !Arrays.deepEquals(expected, layout.domains) ? 1 : 0;
    }
    assertTrue(pruned > 50, "only " + pruned + " instances were pruned");
  }

  @Test
  void theTestForCrowdingHidesNoOverfullHull() {
    int overfull = 0;
    for (int seed = 0; seed < 3000; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Layout layout = new Layout(random, 8 + seed % 25, -3, 1 + seed % 3, 6);
      // One that lies apart keeps the whole hull roomy.
      int apart = seed % 2 == 0 ? 30 : -30;
      layout.domains[seed / 2 % 2] = new int[] {apart, apart + 1};
      int[][] expected = layout.fixpoint(3, Set.of());
      assertArrayEquals(expected, layout.fixpoint(2, Set.of()), "seed " + seed);
      overfull +=
          expected == null && layout.fixpoint(2, Set.of(OptionalRule.VOLUME)) != null ? 1 : 0;
    }
    assertTrue(overfull > 50, "only " + overfull + " instances failed by volume alone");
  }

  @Test
  void matchesBruteForce() {
    long solutions =
        Harness.check(
            1,
            25,
            random -> {
              Layout layout = new Layout(random, 3, -2, 4, 2);
              return Instance.of(
                      layout.domains,
                      layout::holds,
                      (engine, variables) -> List.of(layout.constraint(engine, 2)))
                  .notMonotone();
            });
    assertTrue(solutions > 0);
  }
}
