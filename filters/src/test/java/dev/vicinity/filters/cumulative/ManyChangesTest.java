package dev.vicinity.filters.cumulative;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Outcome;
import dev.vicinity.filters.task.TaskVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Waves of hundreds of changed tasks, which raise the profile in parallel passes. */
class ManyChangesTest {
  private static final int TASKS = 1_500;
  private static final int LEVELS = 3;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void theyPruneAsTheStatelessSweepDoesAndAPopUndoesThem(int seed) {
    PlantedPlan plan = new PlantedPlan(new Random(seed), TASKS, false);
    EngineOptions alone = EngineOptions.defaults().withThreads(1);
    List<long[]> expected = walk(plan, alone.withDecomposition(Decomposition.GLOBAL), true, seed);
    for (EngineOptions options : List.of(alone, alone.withThreads(3).withInlineThreshold(0))) {
      List<long[]> actual = walk(plan, options, false, seed);
      for (int step = 0; step < expected.size(); step++) {
        assertArrayEquals(expected.get(step), actual.get(step), "seed " + seed + ", step " + step);
      }
    }
  }

  @Test
  void anOverloadAmongThemFailsAndLeavesNoTrace() {
    try (Engine engine = new Engine(EngineOptions.defaults().withInlineThreshold(0))) {
      Cumulative resource = new Cumulative(engine.constant(1));
      int[] starts = IntStream.range(0, TASKS).map(i -> engine.newVariable(0, 4 * TASKS)).toArray();
      for (int start : starts) {
        resource.add(TaskVariable.ofLength(engine, start, 2), engine.constant(1));
      }
      engine.post(resource);
      for (int clash : new int[] {1, TASKS / 2, TASKS - 1, -1}) {
        engine.push();
        for (int i = 0; i < TASKS; i++) {
          engine.fix(starts[i], 2 * i - (i == clash ? 1 : 0));
        }
        assertEquals(clash < 0 ? Outcome.CONSISTENT : Outcome.FAILED, engine.propagate());
        engine.pop();
      }
    }
  }

  /** Goes down and up twice, and gives the domains after each step. */
  private static List<long[]> walk(
      PlantedPlan plan, EngineOptions options, boolean stateless, int seed) {
    Random random = new Random(seed);
    List<long[]> steps = new ArrayList<>();
    try (Engine engine = new Engine(options)) {
      plan.post(engine, stateless, false);
      for (int step = 0; step < 4 * LEVELS; step++) {
        if (step / LEVELS % 2 == 0) {
          engine.push();
          closeIn(engine, plan, random);
          assertEquals(Outcome.CONSISTENT, engine.propagate());
        } else {
          engine.pop();
        }
        Domains domains = engine.domains();
        steps.add(
            IntStream.range(0, plan.variables.size())
                .mapToLong(v -> ((long) domains.min(v) << 32) + domains.max(v))
                .toArray());
      }
    }
    return steps;
  }

  private static void closeIn(Engine engine, PlantedPlan plan, Random random) {
    for (int variable = 0; variable < plan.variables.size(); variable++) {
      switch (random.nextInt(4)) {
        case 0 -> engine.removeBelow(variable, plan.value(variable));
        case 1 -> engine.removeAbove(variable, plan.value(variable));
        default -> {}
      }
    }
  }
}
