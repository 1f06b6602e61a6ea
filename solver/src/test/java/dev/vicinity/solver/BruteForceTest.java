package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.solver.SmallCase.Built;
import dev.vicinity.solver.SmallCase.Goal;
import dev.vicinity.solver.internal.Method;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class BruteForceTest {
  private static final int CASES = Integer.getInteger("vicinity.cases", 400);
  private static final int FINE = 1_000_000;
  private static final SolveOptions BASE = SolveOptions.defaults().withWorkLimit(1_000_000);

  @Test
  void everySearchAndDecompositionFindsTheOptimumOrProvesThereIsNone() {
    int feasible = 0;
    for (long seed = 0; seed < CASES; seed++) {
      SmallCase sample = new SmallCase(seed, seed % 2 == 1);
      IntSummaryStatistics costs = costs(sample);
      feasible += costs.getCount() > 0 ? 1 : 0;
      for (Search search : Search.values()) {
        for (Decomposition decomposition : Decomposition.values()) {
          Filtering filtering = Filtering.values()[(int) (seed + decomposition.ordinal()) % 3];
          SolveOptions options =
              BASE.withSearch(search).withDecomposition(decomposition).withFiltering(filtering);
          String label = "seed " + seed + " " + search + " " + decomposition + " " + filtering;
          assertAgrees(sample, costs, options, 0, label);
        }
      }
    }
    assertTrue(feasible > CASES / 4 && feasible < CASES * 9 / 10, feasible + " are feasible");
  }

  /** In the automatic search, construction finds these optima first and would hide a lost one. */
  @Test
  void theLearningSearchAloneFindsTheOptimum() {
    SolveOptions options = BASE.withMethods(Set.of(Method.LEARNING));
    for (long seed = 0; seed < 3L * CASES; seed++) {
      SmallCase sample = new SmallCase(seed, false);
      IntSummaryStatistics costs = costs(sample);
      for (int scale : new int[] {1, FINE}) {
        Result result = Solver.solve(offGrid(sample, scale), options);
        assertEquals(costs.getCount() == 0, result.status() == Status.INFEASIBLE, "seed " + seed);
        if (result.hasSolution() && sample.goal != Goal.NONE) {
          int best = costs.getMin() * (sample.goal == Goal.MAKESPAN ? scale : 1);
          assertEquals("OPTIMAL " + best, result.toString(), "seed " + seed);
        }
      }
    }
  }

  /** The case at a scale, with a harmless task that leaves the times no common divisor. */
  static Model offGrid(SmallCase sample, int scale) {
    Model model = sample.build(scale, 0).model();
    model.task("speck", 1).release(-3 * scale);
    return model;
  }

  @Test
  void timesNearEitherLimitGiveTheSameAnswers() {
    for (long seed = 0; seed < CASES; seed++) {
      SmallCase sample = new SmallCase(seed, seed % 2 == 1);
      IntSummaryStatistics costs = costs(sample);
      for (Search search : Search.values()) {
        for (int shift : new int[] {2 - Model.MAX_VALUE, Model.MAX_VALUE - 18}) {
          assertAgrees(sample, costs, BASE.withSearch(search), shift, "seed " + seed + search);
        }
      }
    }
  }

  @Test
  void inputOrderFindsTheLexicographicallyLeastStartsFirst() {
    for (long seed = 0; seed < 3L * CASES; seed++) {
      SmallCase sample = new SmallCase(seed, false);
      List<int[]> first = new ArrayList<>();
      if (sample.goal == Goal.NONE) {
        sample.forEachSolution(values -> first.add(first.isEmpty() ? values.clone() : values));
      }
      if (!first.isEmpty()) {
        Built built = sample.build(1, 0);
        Result result = Solver.solve(built.model(), BASE.withSearch(Search.INPUT_ORDER));
        assertArrayEquals(first.get(0), sample.valuesOf(built, result, 0), "seed " + seed);

        Model fine = offGrid(sample, FINE);
        Result scaled = Solver.solve(fine, BASE.withSearch(Search.INPUT_ORDER));
        for (int task = 0; task < sample.tasks(); task++) {
          assertEquals(
              first.get(0)[task] * FINE, scaled.start(fine.tasks().get(task)), "seed " + seed);
        }
      }
    }
  }

  @Test
  void propagationKeepsEverySolution() {
    LongStream.range(0, CASES)
        .forEach(seed -> assertWindowsHoldAllSolutions(new SmallCase(seed, seed % 2 == 1), seed));
  }

  static void assertWindowsHoldAllSolutions(SmallCase sample, long seed) {
    Built built = sample.build(1, 0);
    Windows windows = Solver.propagate(built.model(), BASE.withFiltering(Filtering.ENERGY));
    String label = "seed " + seed;
    sample.forEachSolution(
        values -> {
          assertTrue(windows.isConsistent(), label);
          for (int k = 0; k < built.variables().size(); k++) {
            IntVar variable = built.variables().get(k);
            assertTrue(windows.min(variable) <= values[k], label);
            assertTrue(windows.max(variable) >= values[k], label);
          }
          for (Task task : built.model().tasks()) {
            int start = sample.start(values, task.index());
            boolean inside =
                windows.earliestStart(task) <= start && start <= windows.latestStart(task);
            assertTrue(
                !sample.isPresent(values, task.index()) || (inside && windows.canBePresent(task)),
                label);
          }
        });
  }

  static IntSummaryStatistics costs(SmallCase sample) {
    IntSummaryStatistics costs = new IntSummaryStatistics();
    sample.forEachSolution(values -> costs.accept(sample.cost(values)));
    return costs;
  }

  static void assertAgrees(
      SmallCase sample, IntSummaryStatistics costs, SolveOptions options, int shift, String label) {
    Built built = sample.build(1, shift);
    Result result = Solver.solve(built.model(), options);
    if (costs.getCount() == 0) {
      assertEquals(Status.INFEASIBLE, result.status(), label);
      assertTrue(result.conflict().isPresent(), label);
      return;
    }
    assertEquals(
        sample.goal == Goal.NONE ? Status.FEASIBLE : Status.OPTIMAL, result.status(), label);
    int[] values = sample.valuesOf(built, result, shift);
    assertTrue(sample.holds(values, sample.tasks()), label);
    assertEquals(costs.getMin(), sample.cost(values), label);
    int offset = sample.goal == Goal.MAKESPAN ? shift : 0;
    assertEquals(costs.getMin() + offset, result.objective().orElse(0), label);
  }
}
