package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.solver.internal.Method;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SumCostsTest {
  private static final int CASES = Integer.getInteger("vicinity.cases", 400);
  private static final SolveOptions BASE =
      SolveOptions.defaults().withThreads(1).withWorkLimit(500_000);
  private static final SolveOptions CORES = BASE.withMethods(Set.of(Method.CORE_GUIDED));
  private static final SolveOptions LEARNING = BASE.withMethods(Set.of(Method.LEARNING));

  /** The search by cores takes no part if it finds fewer than three terms. */
  @Test
  void coresAloneAndLearningAloneHaveTheOptimumOfBruteForce() {
    int provedByCores = 0;
    for (long seed = 0; seed < CASES; seed++) {
      CostCase sample = new CostCase(seed);
      assertAgrees(sample, Solver.solve(sample.model, LEARNING), "learning, seed " + seed);
      Result result = Solver.solve(sample.model, CORES);
      if (result.status() != Status.UNKNOWN) {
        assertAgrees(sample, result, "cores, seed " + seed);
        provedByCores += result.hasSolution() ? 1 : 0;
      }
    }
    assertTrue(provedByCores > CASES / 2, provedByCores + " optima");
  }

  @Test
  void probesMoveTheBoundOfASumThatPasses32Bits() {
    Random random = new Random(20);
    Model model = new Model();
    List<IntVar> counts = IntStream.range(0, 20).mapToObj(i -> model.intVar("x", 0, 3)).toList();
    for (int row = 0; row < 3; row++) {
      long[] sizes = random.longs(counts.size(), 1, 1000).toArray();
      model.require().atMost(LinearExpr.weightedSum(sizes, counts), 6000);
    }
    long[] gains = random.longs(counts.size(), 1, 1_000_000_000).toArray();
    model.maximize(LinearExpr.weightedSum(gains, counts));
    long bound = Solver.solve(model, LEARNING).longBound().orElseThrow();
    assertTrue(bound < 0.9 * 3 * Arrays.stream(gains).sum(), "the bound is " + bound);
  }

  /** With the gain, each sum is below the other, which bounds show one unit at a time. */
  @Test
  void aFirstSolutionIsKeptThoughTheSearchForABetterOneCrawls() {
    Model model = new Model();
    int wide = 1_000_000_000;
    List<IntVar> x = IntStream.range(0, 4).mapToObj(i -> model.intVar("x", -wide, wide)).toList();
    LinearExpr gap = x.get(0).plus(x.get(1)).minus(x.get(2)).minus(x.get(3));
    IntVar gain = model.boolVar("gain");
    model.onlyIf(gain).atMost(gap, -1);
    model.onlyIf(gain).atLeast(gap, 1);
    model.allDifferent(x);
    model.maximize(gain);
    int[] polls = {0};
    assertTrue(Solver.solve(model, BASE.withCancellation(() -> ++polls[0] > 10_000)).hasSolution());
  }

  private static void assertAgrees(CostCase sample, Result result, String label) {
    OptionalLong best = sample.optimum();
    assertEquals(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status(), label);
    if (best.isPresent()) {
      int[] values = sample.variables.stream().mapToInt(result::value).toArray();
      assertTrue(sample.holds(values), label);
      assertEquals(best.getAsLong(), sample.objective(values), label);
      assertEquals(best, result.longObjective(), label);
      assertEquals(best, result.longBound(), label);
    }
  }
}
