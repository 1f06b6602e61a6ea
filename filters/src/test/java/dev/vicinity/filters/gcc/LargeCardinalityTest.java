package dev.vicinity.filters.gcc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Outcome;
import dev.vicinity.filters.alldifferent.SmallDomains;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Instances that would not finish at a cost for each value or each pair. */
class LargeCardinalityTest {
  private static final int SIZE = 100_000;

  @ParameterizedTest
  @EnumSource
  void wideDomainsLoseWhatIsFilledAndServeAFloor(Decomposition decomposition) {
    try (Engine engine = SmallDomains.engine(decomposition)) {
      int wide = engine.newVariable(-Domains.LIMIT, Domains.LIMIT);
      int positive = engine.newVariable(0, Domains.LIMIT);
      engine.post(
          new GlobalCardinality(wide, positive, engine.constant(7), engine.constant(7))
              .between(7, 0, 2)
              .between(Domains.LIMIT, 0, 0)
              .between(-Domains.LIMIT, 1, 1));
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertEquals(-Domains.LIMIT, engine.domains().max(wide));
      assertEquals(Domains.LIMIT - 1, engine.domains().size(positive));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aStretchOfFullValuesGoesAsOneRange(int quota) {
    try (Engine engine = SmallDomains.engine(Decomposition.GLOBAL)) {
      int[] variables =
          IntStream.range(0, (1 + quota) * SIZE)
              .map(i -> i < SIZE ? engine.newVariable(0, Domains.LIMIT) : engine.constant(i - SIZE))
              .toArray();
      GlobalCardinality gcc = new GlobalCardinality(variables);
      IntStream.range(0, SIZE).forEach(value -> gcc.between(value, 0, quota));
      engine.post(gcc);
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertTrue(Arrays.stream(variables, 0, SIZE).allMatch(x -> engine.domains().min(x) == SIZE));
    }
  }

  /** Each value needs one of its two takers, and the last has only one. */
  @Test
  void floorsSettleALongChain() {
    try (Engine engine = new Engine()) {
      int[] variables = IntStream.range(0, SIZE).map(i -> engine.newVariable(i, i + 1)).toArray();
      GlobalCardinality gcc = new GlobalCardinality(variables);
      IntStream.rangeClosed(1, SIZE).forEach(value -> gcc.between(value, 1, 2));
      engine.post(gcc);
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertTrue(IntStream.range(0, SIZE).allMatch(i -> engine.domains().min(variables[i]) > i));
    }
  }

  @Test
  void aDecisionUnderCeilingsCostsTheSameWorkAtAnySize() {
    assertEquals(workOfFillingAValue(1_000), workOfFillingAValue(SIZE));
  }

  private static long workOfFillingAValue(int size) {
    try (Engine engine = new Engine()) {
      int[] variables = IntStream.range(0, size).map(i -> engine.newVariable(i, i + 3)).toArray();
      GlobalCardinality gcc = new GlobalCardinality(variables);
      IntStream.range(0, size + 3).forEach(value -> gcc.between(value, 0, 2));
      engine.post(gcc);
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      long before = engine.statistics().work();
      engine.fix(variables[500], 502);
      engine.fix(variables[501], 502);
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertEquals(503, engine.domains().min(variables[502]));
      return engine.statistics().work() - before;
    }
  }
}
