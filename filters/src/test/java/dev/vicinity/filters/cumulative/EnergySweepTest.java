package dev.vicinity.filters.cumulative;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Outcome;
import dev.vicinity.filters.task.TaskVariable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** No task here has a compulsory part, so time-tabling alone finds nothing. */
class EnergySweepTest {
  private static final int[] CROWD = {0, 2, 0, 2, 0, 2};

  @Test
  void findsAnOverloadedWindow() {
    assertEquals(Outcome.CONSISTENT, propagate(Decomposition.GLOBAL, false, CROWD));
    assertEquals(Outcome.FAILED, propagate(Decomposition.GLOBAL, true, CROWD));
  }

  @Test
  void aNeighbourhoodSeesACrowdThatQuietPeriodsHideFromTheWholeScope() {
    int[] windows =
        IntStream.concat(Arrays.stream(CROWD), IntStream.of(-100, -90, 90, 100)).toArray();
    assertEquals(Outcome.CONSISTENT, propagate(Decomposition.GLOBAL, true, windows));
    assertEquals(Outcome.FAILED, propagate(Decomposition.NEIGHBOURHOOD, true, windows));
  }

  @Test
  void raisesTheCapacityCapsAHeightAndRulesOutAnOptionalTask() {
    try (Engine engine = new Engine()) {
      int capacity = engine.newVariable(0, 2);
      int height = engine.newVariable(1, 2);
      int presence = engine.newVariable(0, 1);
      Cumulative cumulative = new Cumulative(capacity).withEnergy();
      for (int used : new int[] {engine.constant(2), engine.constant(1), height}) {
        cumulative.add(TaskVariable.ofLength(engine, engine.newVariable(0, 2), 2), used);
      }
      cumulative.add(
          TaskVariable.ofLength(engine, engine.newVariable(0, 3), 1).optional(presence),
          engine.constant(1));
      engine.post(cumulative);
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertEquals(2, engine.domains().min(capacity));
      assertEquals(1, engine.domains().max(height));
      assertEquals(0, engine.domains().max(presence));
    }
  }

  /**
   * Tasks of length 2 on a resource that runs one at a time, each given by its two start bounds.
   */
  private static Outcome propagate(Decomposition decomposition, boolean energy, int[] windows) {
    try (Engine engine =
        new Engine(
            EngineOptions.defaults().withDecomposition(decomposition).withAlpha(windows.length))) {
      Cumulative cumulative = new Cumulative(engine.constant(1));
      for (int i = 0; i < windows.length; i += 2) {
        cumulative.add(
            TaskVariable.ofLength(engine, engine.newVariable(windows[i], windows[i + 1]), 2),
            engine.constant(1));
      }
      engine.post(energy ? cumulative.withEnergy() : cumulative);
      return engine.propagate();
    }
  }
}
