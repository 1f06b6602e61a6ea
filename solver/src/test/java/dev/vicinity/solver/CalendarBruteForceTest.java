package dev.vicinity.solver;

import static dev.vicinity.solver.BruteForceTest.assertAgrees;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.solver.SmallCase.Built;
import dev.vicinity.solver.SmallCase.Goal;
import dev.vicinity.solver.internal.Method;
import java.util.EnumSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class CalendarBruteForceTest {
  private static final int CASES = Integer.getInteger("vicinity.cases", 300);
  private static final SolveOptions BASE =
      SolveOptions.defaults().withWorkLimit(1_000_000).withThreads(1);

  private record Solved(long seed, SmallCase sample, IntSummaryStatistics costs) {
    boolean isPlain() {
      return seed % 3 > 0;
    }
  }

  private static final List<Solved> SOLVED =
      LongStream.range(0, CASES).mapToObj(CalendarBruteForceTest::enumerate).toList();

  private static Solved enumerate(long seed) {
    SmallCase sample = new SmallCase(seed, seed % 3 == 0).withStretches();
    return new Solved(seed, sample, BruteForceTest.costs(sample));
  }

  @Test
  void everySearchFindsTheOptimumOrProvesThereIsNoneEvenNearTheLimits() {
    for (Solved one : SOLVED) {
      for (Search search : Search.values()) {
        SolveOptions options =
            BASE.withSearch(search)
                .withFiltering(Filtering.values()[(int) (one.seed / 3 % 3)])
                .withDecomposition(
                    Decomposition.values()[(int) (one.seed % Decomposition.values().length)]);
        for (int shift : new int[] {0, 2 - Model.MAX_VALUE, Model.MAX_VALUE - 32}) {
          assertAgrees(one.sample, one.costs, options, shift, "seed " + one.seed + " " + search);
        }
      }
    }
    long feasible = SOLVED.stream().filter(one -> one.costs.getCount() > 0).count();
    assertTrue(feasible > CASES / 4 && feasible < CASES * 9 / 10, feasible + " are feasible");
  }

  @Test
  void eachCompleteMethodAloneFindsTheOptimumOnAnyGrid() {
    for (Solved one : SOLVED.stream().filter(Solved::isPlain).toList()) {
      for (Method method : List.of(Method.LEARNING)) {
        String label = "seed " + one.seed + " " + method;
        SolveOptions options = BASE.withMethods(Set.of(method));
        assertAgrees(one.sample, one.costs, options, 0, label);
        int scale = 100_000_000 / 2;
        int best = one.costs.getMin() * (one.sample.goal == Goal.MAKESPAN ? scale : 1);
        for (Model model :
            List.of(
                one.sample.build(scale, 0).model(), BruteForceTest.offGrid(one.sample, scale))) {
          Result result = Solver.solve(model, options);
          assertEquals(one.costs.getCount() == 0, result.status() == Status.INFEASIBLE, label);
          if (result.hasSolution() && one.sample.goal != Goal.NONE) {
            assertEquals("OPTIMAL " + best, result.toString(), label);
          }
        }
      }
    }
  }

  @Test
  void noMethodClaimsWhatIsFalse() {
    for (Solved one : SOLVED) {
      for (Method method : Method.values()) {
        String label = "seed " + one.seed + " " + method;
        Built built = one.sample.build(1, 0);
        SolveOptions options = BASE.withMethods(EnumSet.of(Method.CONSTRUCTION, method));
        Result result = Solver.solve(built.model(), options.withWorkLimit(10_000));
        if (result.hasSolution()) {
          int[] values = one.sample.valuesOf(built, result, 0);
          assertTrue(one.sample.holds(values, one.sample.tasks()), label);
          assertEquals(one.sample.cost(values), result.objective().orElse(0), label);
        }
        if (one.costs.getCount() > 0) {
          assertTrue(result.status() != Status.INFEASIBLE, label);
          assertTrue(result.bound().orElse(0) <= one.costs.getMin(), label);
        }
      }
    }
  }

  @Test
  void propagationKeepsEverySolution() {
    SOLVED.forEach(one -> BruteForceTest.assertWindowsHoldAllSolutions(one.sample, one.seed));
  }
}
