package dev.vicinity.filters.cumulative;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Cause;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Outcome;
import dev.vicinity.filters.task.TaskVariable;
import dev.vicinity.testkit.Harness;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeTableEdgeFindingTest {
  private static final int COUNT = Integer.getInteger("vicinity.instances", 8);

  private final Engine engine =
      new Engine(EngineOptions.defaults().withThreads(1).withExplanations(true));

  @AfterEach
  void close() {
    engine.close();
  }

  @ParameterizedTest
  @CsvSource({
    "0, -3, 1, 1",
    "100000, -2147483646, 500000000, 1",
    "200000, -2147483646, 500000000, 500000000"
  })
  void matchesBruteForce(long seed, long origin, int timeUnit, int heightUnit) {
    long solutions =
        Harness.check(
            seed,
            COUNT,
            random ->
                new RandomSchedule(random, origin, timeUnit, heightUnit)
                    .instance(Cumulative::withEdgeFinding)
                    .notMonotone());
    assertTrue(solutions > 0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void energyRulesMatchBruteForceOnCrowds(boolean edges) {
    long solutions =
        Harness.check(
            300_000,
            COUNT,
            random ->
                RandomSchedule.crowded(random)
                    .instance(edges ? Cumulative::withEdgeFinding : Cumulative::withEnergy)
                    .notMonotone());
    assertTrue(solutions > 0);
  }

  /** A fixed task takes 4 of the 8 units in [0, 4), and two short ones take 3 more. */
  @ParameterizedTest
  @CsvSource({"1, 1", "-1, 1", "1, 1000000", "-1, 1000000"})
  void addsCompulsoryPartsToEnergyInBothDirectionsAndAnyUnit(int direction, int unit) {
    int[][] windows = {{-5, 5, 10}, {0, 4, 2}, {0, 4, 1}, {0, 20, 4}};
    Cumulative resource = new Cumulative(engine.constant(2)).withEdgeFinding();
    int last = 0;
    for (int[] window : windows) {
      int from = direction > 0 ? window[0] : -window[1];
      int to = from + window[1] - window[0] - window[2];
      last = add(resource, from * unit, to * unit, window[2] * unit).start();
    }
    engine.post(resource);
    assertEquals(Outcome.CONSISTENT, engine.propagate());
    assertEquals(
        direction > 0 ? 3 * unit : -7 * unit,
        direction > 0 ? engine.domains().min(last) : engine.domains().max(last));
  }

  @Test
  void anOptionalTaskWithNoRoomBecomesAbsent() {
    Cumulative resource = new Cumulative(engine.constant(1)).withEdgeFinding();
    add(resource, 0, 3, 2);
    add(resource, 0, 3, 2);
    int presence = engine.newVariable(0, 1);
    resource.add(
        TaskVariable.ofLength(engine, engine.newVariable(0, 3), 2).optional(presence),
        engine.constant(1));
    engine.post(resource);
    assertEquals(Outcome.CONSISTENT, engine.propagate());
    assertEquals(0, engine.domains().max(presence));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anOverloadIsBlamedOnTheTasksInItsWindow(boolean edges) {
    Cumulative resource = new Cumulative(engine.constant(1));
    int[] starts = new int[4];
    for (int i = 0; i < starts.length; i++) {
      starts[i] = add(resource, 0, 50, 2).start();
    }
    engine.post(edges ? resource.withEdgeFinding() : resource.withEnergy());
    assertEquals(Outcome.CONSISTENT, engine.propagate());
    engine.push();
    engine.removeAbove(starts[3], 30);
    for (int i = 0; i < 3; i++) {
      engine.removeAbove(starts[i], 3);
    }
    assertEquals(Outcome.FAILED, engine.propagate());
    assertEquals(
        List.of(starts[0], starts[1], starts[2]),
        engine.whyFailed().stream()
            .filter(Cause.Change.class::isInstance)
            .map(cause -> ((Cause.Change) cause).variable())
            .sorted()
            .toList());
  }

  private TaskVariable add(Cumulative resource, int first, int last, int length) {
    TaskVariable task = TaskVariable.ofLength(engine, engine.newVariable(first, last), length);
    resource.add(task, engine.constant(1));
    return task;
  }
}
