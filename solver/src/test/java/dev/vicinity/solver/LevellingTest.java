package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.solver.internal.Method;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Levelling runs alone here, so every solution is its own. The checker vets each one. */
class LevellingTest {
  private static final SolveOptions ALONE =
      SolveOptions.defaults().withMethods(Set.of(Method.LEVELLING)).withThreads(1);
  private static final int PLANTED_PEAK = 24;

  @Test
  void itsBoundsHoldAndItFindsTheOptimaThatBruteForceDoes() {
    int feasible = 0;
    int optimal = 0;
    for (long seed = 0; seed < 900; seed++) {
      SmallCase sample = new SmallCase(seed, false);
      if (sample.goal != SmallCase.Goal.PEAK) {
        continue;
      }
      IntSummaryStatistics costs = new IntSummaryStatistics();
      sample.forEachSolution(values -> costs.accept(sample.cost(values)));
      int shift = new int[] {0, 2 - Model.MAX_VALUE, Model.MAX_VALUE - 18}[(int) (seed % 3)];
      Result result = Solver.solve(sample.build(1, shift).model(), ALONE.withWorkLimit(30_000));
      if (costs.getCount() > 0) {
        assertTrue(result.bound().orElseThrow() <= costs.getMin(), "seed " + seed);
        assertTrue(result.status() != Status.INFEASIBLE, "seed " + seed);
        feasible++;
        optimal += result.objective().orElse(-1) == costs.getMin() ? 1 : 0;
      }
    }
    assertTrue(feasible > 50 && optimal > 0.9 * feasible, optimal + " of " + feasible);
  }

  @Test
  void aLongLineComesWithinTwoOfItsBound() {
    Model model = Projects.line(5, 5_000, 500);
    model.minimizePeak(model.resources().get(0));
    Result result = Solver.solve(model, ALONE.withWorkLimit(1_500_000));
    assertTrue(result.objective().orElseThrow() <= result.bound().orElseThrow() + 2, "" + result);
  }

  /** A unit of 10,007 with a jitter has no common divisor, so its cells are inexact. */
  @ParameterizedTest
  @ValueSource(ints = {1, 10_007})
  void itMatchesAPlantedScheduleWithLagsAndASecondResource(int unit) {
    for (boolean delays : new boolean[] {false, true}) {
      Result result = Solver.solve(planted(unit, delays), ALONE.withWorkLimit(3_000_000));
      assertTrue(result.bound().orElseThrow() <= PLANTED_PEAK);
      assertTrue(result.objective().orElseThrow() <= PLANTED_PEAK, delays + " " + result);
    }
  }

  @Test
  void stretchesGiveOneAnswerOnAnyNumberOfThreads() {
    Model model = planted(1, true);
    SolveOptions options = ALONE.withWorkLimit(300_000);
    List<Object> alone = Projects.answer(model, Solver.solve(model, options));
    for (int threads : new int[] {2, 8}) {
      assertEquals(
          alone, Projects.answer(model, Solver.solve(model, options.withThreads(threads))));
    }
  }

  @Test
  void tasksThatMustAllRunAtOnceProveMoreThanTheirEnergy() {
    for (int capacity : new int[] {11, 12}) {
      Model model = new Model();
      Resource power = model.resource("power", capacity);
      for (int k = 0; k < 4; k++) {
        model.task("t" + k, 10).uses(power, 3).deadline(19);
      }
      model.minimizePeak(power);
      Result result = Solver.solve(model, ALONE.withWorkLimit(100_000));
      assertEquals(capacity == 12 ? Status.OPTIMAL : Status.INFEASIBLE, result.status());
    }
  }

  /** Eight rows of tasks of height 3 with short gaps, each with a window around its place. */
  private static Model planted(int unit, boolean delays) {
    Random random = new Random(11);
    Model model = new Model();
    Resource power = model.resource("power");
    Resource crew = model.resource("crew", 3);
    for (int row = 0; row < PLANTED_PEAK / 3; row++) {
      int time = -1_000 * unit;
      for (int k = 0; k < 150; k++) {
        int duration = (5 + random.nextInt(20)) * unit + random.nextInt(unit);
        int gap = (2 + random.nextInt(8)) * unit;
        Task task = model.task(row + "." + k, duration).uses(power, 3).uses(crew, row < 3 ? 1 : 0);
        task.release(time - random.nextInt(40 * unit));
        task.deadline(time + duration + random.nextInt(40 * unit));
        if (k % 3 > 0) {
          Task before = model.tasks().get(task.index() - 1);
          task.after(before, unit);
          if (delays) {
            before.afterStartOf(task, -50 * unit);
          }
        }
        time += duration + gap;
      }
    }
    model.minimizePeak(power);
    return model;
  }
}
