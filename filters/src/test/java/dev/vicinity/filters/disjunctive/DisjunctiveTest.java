package dev.vicinity.filters.disjunctive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Outcome;
import dev.vicinity.filters.task.TaskVariable;
import dev.vicinity.testkit.Harness;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisjunctiveTest {
  private static final int COUNT = Integer.getInteger("vicinity.instances", 60);

  private final Engine engine = new Engine(EngineOptions.defaults().withThreads(1));
  private final Domains domains = engine.domains();

  @AfterEach
  void close() {
    engine.close();
  }

  /** What a neighbourhood deduces can depend on tasks that later leave it. */
  @ParameterizedTest
  @CsvSource({
    "0, -3, 1",
    "100000, -2147483646, 1",
    "200000, 2147483639, 1",
    "300000, -2147483646, 613566756"
  })
  void matchesBruteForce(long seed, long origin, int unit) {
    long solutions =
        Harness.check(
            seed,
            COUNT,
            random ->
                new RandomMachine(random, random.nextBoolean(), origin, unit)
                    .instance()
                    .notMonotone());
    assertTrue(solutions > 0);
  }

  @Test
  void crowdedMachinesMatchBruteForce() {
    assertTrue(
        Harness.check(
                400_000,
                COUNT / 2,
                random -> RandomMachine.crowded(random).instance().notMonotone())
            > 0);
  }

  @ParameterizedTest
  @CsvSource({"false, 3, 3", "true, 2, 2", "true, 3, 6", "true, 6, 6"})
  void onlyAStrictMachineMovesAZeroLengthOutOfATask(boolean strict, int from, int expected) {
    TaskVariable instant = task(from, 9, 0);
    Disjunctive machine = new Disjunctive().add(task(2, 2, 4)).add(instant);
    propagate(strict ? machine.strict() : machine);
    assertEquals(expected, domains.min(instant.start()));
  }

  @Test
  void anOptionalTaskWithNoRoomBecomesAbsentAndKeepsItsWindow() {
    TaskVariable extra = task(0, 7, 3).optional(engine.newVariable(0, 1));
    propagate(new Disjunctive().add(task(0, 6, 4)).add(task(0, 6, 4)).add(extra));
    assertEquals(0, domains.max(extra.presence()));
    assertEquals(8, domains.size(extra.start()));
  }

  @Test
  void aTaskWithNoRoomGetsAZeroDuration() {
    TaskVariable elastic =
        TaskVariable.of(
            engine, engine.newVariable(0, 8), engine.newVariable(0, 5), engine.newVariable(0, 8));
    propagate(new Disjunctive().add(task(0, 4, 4)).add(task(0, 4, 4)).add(elastic));
    assertEquals(0, domains.max(elastic.duration()));
  }

  @Test
  void theRulesRunInBothDirections() {
    TaskVariable early = task(0, 16, 4);
    TaskVariable late = task(100, 116, 4);
    propagate(
        new Disjunctive()
            .add(early)
            .add(task(11, 15, 4))
            .add(task(11, 15, 4))
            .add(late)
            .add(task(101, 105, 4))
            .add(task(101, 105, 4)));
    assertEquals(7, domains.max(early.start()));
    assertEquals(109, domains.min(late.start()));
  }

  @Test
  void theWorkOfADecisionDoesNotGrowWithASparseMachine() {
    long few = workOfADive(500);
    long many = workOfADive(10_000);
    assertTrue(many <= 21 * few, few + " for 500 tasks, but " + many + " for 10,000");
  }

  @Test
  void refusesATaskOfAnotherEngine() {
    try (Engine other = new Engine()) {
      Disjunctive machine = new Disjunctive().add(task(0, 1, 1));
      assertThrows(IllegalArgumentException.class, () -> other.post(machine));
    }
  }

  private long workOfADive(int count) {
    Disjunctive machine = new Disjunctive();
    int[] starts = new int[count];
    for (int i = 0; i < count; i++) {
      TaskVariable task = task(5 * i, 5 * i + 20, 3 + i % 5);
      starts[i] = task.start();
      machine.add(task);
    }
    propagate(machine);
    long before = engine.statistics().work();
    for (int start : starts) {
      engine.fix(start, domains.min(start));
      assertEquals(Outcome.CONSISTENT, engine.propagate());
    }
    return engine.statistics().work() - before;
  }

  private TaskVariable task(int from, int to, int length) {
    return TaskVariable.ofLength(engine, engine.newVariable(from, to), length);
  }

  private void propagate(Disjunctive machine) {
    engine.post(machine);
    assertEquals(Outcome.CONSISTENT, engine.propagate());
  }
}
