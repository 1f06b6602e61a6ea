package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.solver.internal.Method;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NeighbourhoodsTest {
  private static final SolveOptions ALONE =
      SolveOptions.defaults().withThreads(1).withMethods(Set.of(Method.NEIGHBOURHOODS));

  @ParameterizedTest
  @EnumSource
  void itBeatsTheCompleteSearchAtEqualWorkWhereNoPackerApplies(Packings family) {
    Model model = family.model(1, family == Packings.STRIP ? 150 : 100);
    SolveOptions options =
        ALONE.withWorkLimit(
            family == Packings.STRIP || family == Packings.CORNERS ? 600_000 : 150_000);
    Result plain = Solver.solve(model, options.withMethods(Set.of(Method.LEARNING)));
    Result both =
        Solver.solve(model, options.withMethods(Set.of(Method.LEARNING, Method.NEIGHBOURHOODS)));
    assertTrue(cost(both) < cost(plain), both + " against " + plain);
  }

  @Test
  void fromARandomSolutionOfMixedGlobalsItMostlyReachesTheOptimum() {
    int improvable = 0;
    int reached = 0;
    for (long seed = 0; seed < 400; seed++) {
      GlobalCase sample = new GlobalCase(seed, seed % 3 == 0 ? -5 : 0);
      Random random = new Random(seed);
      int[] start =
          Stream.generate(
                  () ->
                      sample.variables.stream()
                          .mapToInt(v -> v.min() + random.nextInt(v.max() - v.min() + 1))
                          .toArray())
              .limit(200)
              .filter(sample::holds)
              .findFirst()
              .orElse(null);
      int optimum = start != null && sample.optimising ? sample.optimum().orElseThrow() : 0;
      if (start != null && sample.optimising && sample.cost(start) > optimum) {
        Draft draft = new Draft(sample.model);
        IntStream.range(0, start.length)
            .forEach(k -> draft.value(sample.variables.get(k), start[k]));
        Result result = Solver.solve(sample.model, ALONE.withStartFrom(draft).withWorkLimit(5_000));
        assertTrue(
            sample.holds(sample.variables.stream().mapToInt(result::value).toArray()),
            "seed " + seed);
        improvable++;
        reached += cost(result) == optimum ? 1 : 0;
      }
    }
    assertTrue(improvable > 20 && reached > 0.7 * improvable, reached + " of " + improvable);
  }

  @Test
  void longSchedulesImproveAndEveryNumberOfThreadsGivesTheSameAnswer() {
    Model project = Projects.project(1, 1_200, 5, 9);
    project.minimizeMakespan();
    Model line = Projects.line(2, 1_200, 500);
    line.minimizePeak(line.resources().get(0));
    Model paused = Projects.project(3, 1_200, 5, 9);
    paused.minimizeMakespan();
    for (int from = 50; from < 20_000; from += 60) {
      paused.resources().get(0).capacityBetween(from, from + 10, 0);
    }
    for (Model model : List.of(project, line, paused)) {
      Result first = Solver.solve(model, ALONE.withMethods(Set.of(Method.CONSTRUCTION)));
      SolveOptions options = ALONE.withStartFrom(first.draft()).withWorkLimit(250_000);
      Result alone = Solver.solve(model, options);
      assertTrue(cost(alone) < cost(first), alone + " from " + first);
      assertTrue(alone.statistics().nodes() > 0 && alone.statistics().globalFilterings() > 0);
      for (int threads : new int[] {2, 8}) {
        Result shared = Solver.solve(model, options.withThreads(threads));
        assertEquals(Projects.answer(model, alone), Projects.answer(model, shared));
      }
    }
  }

  /** Forward checking needs thousands of failures to see that 8 pigeons need 8 holes. */
  @Test
  void theLearningSearchStaysCompleteAcrossRestarts() {
    Model model = new Model();
    List<IntVar> holes = IntStream.range(0, 8).mapToObj(k -> model.intVar("p" + k, 0, 9)).toList();
    model.allDifferent(holes, Consistency.FORWARD_CHECKING);
    model.minimizeMaximum(holes);
    Result result = Solver.solve(model, ALONE.withMethods(Set.of(Method.LEARNING)));
    assertEquals("OPTIMAL 7", result.toString());
    assertTrue(result.statistics().failures() > 1_000);
  }

  private static int cost(Result result) {
    return result.objective().orElseThrow();
  }
}
