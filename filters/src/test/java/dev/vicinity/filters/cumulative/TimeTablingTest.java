package dev.vicinity.filters.cumulative;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Outcome;
import dev.vicinity.engine.Rule;
import dev.vicinity.engine.Scope;
import dev.vicinity.filters.task.TaskVariable;
import dev.vicinity.testkit.Harness;
import dev.vicinity.testkit.Instance;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TimeTablingTest {
  private static final int CAPACITY = 7;

  @Test
  void bothFormsPruneAsTheTimePointRuleDoes() {
    assertTrue(Harness.dive(0, 10, random -> instance(random, 16, UnaryOperator.identity())) > 0);
    assertTrue(Harness.dive(100, 10, random -> instance(random, 16, Cumulative::stateless)) > 0);
  }

  @Test
  void bothFormsPruneHundredsOfTasksAsTheTimePointRuleDoes() {
    assertTrue(Harness.dive(200, 1, random -> instance(random, 300, UnaryOperator.identity())) > 0);
    assertTrue(Harness.dive(201, 1, random -> instance(random, 200, Cumulative::stateless)) > 0);
  }

  /** A task far from the rest makes the horizon too long for a cell at each point in time. */
  @Test
  void aLongHorizonPrunesAsAShortOneDoes() {
    Function<RandomGenerator, Instance> instances =
        random ->
            instance(
                random,
                300,
                (engine, cumulative) ->
                    cumulative.add(
                        TaskVariable.ofLength(engine, engine.constant(1 << 30), 1),
                        engine.constant(1)));
    assertTrue(Harness.dive(300, 1, instances) > 0);
  }

  /** Groups of values are left out: their cells do not scale, so neither do their subsets. */
  @ParameterizedTest
  @EnumSource(names = {"AUTO", "GLOBAL", "COMPONENTS", "NEIGHBOURHOOD", "VALUE"})
  void workDoesNotGrowWithTheUnitOfTime(Decomposition decomposition) {
    assertEquals(
        work(decomposition, 1, UnaryOperator.identity()),
        work(decomposition, 10_000_000, UnaryOperator.identity()));
    assertEquals(
        work(decomposition, 1, Cumulative::stateless),
        work(decomposition, 10_000_000, Cumulative::stateless));
  }

  private static long work(
      Decomposition decomposition, int unit, UnaryOperator<Cumulative> variant) {
    SplittableRandom random = new SplittableRandom(1);
    try (Engine engine = new Engine(EngineOptions.defaults().withDecomposition(decomposition))) {
      Cumulative cumulative = new Cumulative(engine.constant(CAPACITY));
      int[] starts = new int[60];
      for (int i = 0; i < starts.length; i++) {
        starts[i] = engine.newVariable(i * unit, (2 * i + 80) * unit);
        cumulative.add(
            TaskVariable.ofLength(engine, starts[i], random.nextInt(1, 9) * unit),
            engine.constant(random.nextInt(1, 5)));
      }
      engine.post(variant.apply(cumulative));
      for (int start : starts) {
        engine.push();
        engine.fix(start, engine.domains().min(start));
        assertEquals(Outcome.CONSISTENT, engine.propagate());
      }
      assertTrue(engine.statistics().work() > starts.length);
      return engine.statistics().work();
    }
  }

  private static Instance instance(
      RandomGenerator random, int size, UnaryOperator<Cumulative> variant) {
    return instance(random, size, (engine, cumulative) -> variant.apply(cumulative));
  }

  /**
   * Windows lie around a planted schedule, so that the root is feasible and has compulsory parts.
   */
  private static Instance instance(
      RandomGenerator random, int size, BiFunction<Engine, Cumulative, Cumulative> variant) {
    int[] lengths = random.ints(size, 0, 9).toArray();
    int[] heights = random.ints(size, 0, 5).toArray();
    TimePoints rule = new TimePoints(lengths, heights, CAPACITY, 10 * size + 40);
    int[] load = new int[rule.horizon];
    int[][] domains = new int[size][];
    for (int task = 0; task < size; task++) {
      int start = 10 + 2 * task;
      while (!rule.fits(load, task, start)) {
        start++;
      }
      rule.raise(load, task, start, start + lengths[task], 1);
      domains[task] =
          IntStream.rangeClosed(start - random.nextInt(8), start + random.nextInt(12)).toArray();
    }
    Instance.Builder builder =
        (engine, x) -> {
          Cumulative cumulative = new Cumulative(engine.constant(CAPACITY));
          for (int task = 0; task < size; task++) {
            cumulative.add(
                TaskVariable.ofLength(engine, x[task], lengths[task]),
                engine.constant(heights[task]));
          }
          return List.of(variant.apply(engine, cumulative));
        };
    return Instance.of(domains, rule::holds, builder)
        .describedAs(
            "lengths " + Arrays.toString(lengths) + ", heights " + Arrays.toString(heights))
        .withOracle((engine, x) -> List.of(Rule.global(Scope.of(x), () -> rule)));
  }
}
