package dev.vicinity.filters.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Outcome;
import dev.vicinity.filters.diffn.Diffn;
import dev.vicinity.filters.disjunctive.Disjunctive;
import dev.vicinity.filters.geost.Geost;
import dev.vicinity.filters.task.TaskVariable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Items that share a wide variable are refuted with no search through its values. */
class TwinsTest {
  private final Engine engine = new Engine();
  private final int[] origin = {engine.newVariable(0, Domains.LIMIT / 2)};

  @AfterEach
  void close() {
    engine.close();
  }

  @ParameterizedTest
  @CsvSource({"0, CONSISTENT", "1, FAILED"})
  void boxesCollideUnlessOneIsEmpty(int size, Outcome expected) {
    int[] other = {engine.constant(size)};
    engine.post(new Diffn(1).add(origin, new int[] {engine.constant(2)}).add(origin, other));
    assertEquals(expected, engine.propagate());
  }

  @ParameterizedTest
  @CsvSource({"-2, CONSISTENT", "-1, FAILED", "1, FAILED", "2, CONSISTENT"})
  void objectsCollideWhereTheirShapesDo(int offset, Outcome expected) {
    engine.post(
        new Geost(1)
            .shape(new int[][] {{0}}, new int[][] {{2}})
            .shape(new int[][] {{offset}}, new int[][] {{2}})
            .add(origin, engine.constant(0))
            .add(origin, engine.constant(1)));
    assertEquals(expected, engine.propagate());
  }

  @Test
  void aTaskCollidesWithItself() {
    TaskVariable task = TaskVariable.ofLength(engine, origin[0], 3);
    engine.post(new Disjunctive().add(task).add(task));
    assertEquals(Outcome.FAILED, engine.propagate());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void anOptionalTwinBecomesAbsent(int order) {
    TaskVariable task = TaskVariable.ofLength(engine, origin[0], 3);
    TaskVariable extra = task.optional(engine.newVariable(0, 1));
    engine.post(new Disjunctive().add(order == 0 ? task : extra).add(order == 1 ? task : extra));
    assertEquals(Outcome.CONSISTENT, engine.propagate());
    assertEquals(0, engine.domains().max(extra.presence()));
  }
}
