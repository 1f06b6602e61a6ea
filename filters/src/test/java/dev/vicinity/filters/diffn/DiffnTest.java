package dev.vicinity.filters.diffn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Outcome;
import dev.vicinity.filters.diffn.RandomSpace.Range;
import dev.vicinity.testkit.Harness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DiffnTest {
  private static final int COUNT = Integer.getInteger("vicinity.instances", 25);

  @ParameterizedTest
  @EnumSource
  void matchesBruteForceInOneToThreeDimensions(Range range) {
    for (int axes = 1; axes <= 3; axes++) {
      int dimensions = axes;
      long solutions =
          Harness.check(
              axes * 1_000_000L + range.ordinal() * 100_000L,
              COUNT,
              random -> {
                RandomSpace space = new RandomSpace(random, range, 100, true);
                return new RandomBoxes(random, space, dimensions, random.nextInt(5)).instance();
              });
      assertTrue(solutions > 0);
    }
  }

  @Test
  void aZeroSizeBoxMayLieInsideAnotherUnlessStrict() {
    assertEquals(Outcome.CONSISTENT, pointAndSegment(new Diffn(1), 1));
    assertEquals(Outcome.FAILED, pointAndSegment(new Diffn(1).strict(), 1));
    assertEquals(Outcome.CONSISTENT, pointAndSegment(new Diffn(1).strict(), 0));
    assertEquals(Outcome.CONSISTENT, pointAndSegment(new Diffn(1).strict(), 2));
  }

  @Test
  void boxesWithOneOriginFailAtOnceHoweverLong() {
    try (Engine engine = RandomSpace.globalEngine()) {
      int[] origin = {engine.newVariable(0, 1_000_000)};
      engine.post(
          new Diffn(1)
              .add(origin, new int[] {engine.newVariableOf(2_000_000)})
              .add(origin, new int[] {engine.newVariableOf(1)}));
      assertEquals(Outcome.FAILED, engine.propagate());
      assertEquals(1, engine.statistics().waves());
    }
  }

  @Test
  void refusesWrongDimensions() {
    assertThrows(IllegalArgumentException.class, () -> new Diffn(0));
    assertThrows(IllegalArgumentException.class, () -> new Diffn(2).add(new int[2], new int[1]));
    assertThrows(IllegalArgumentException.class, () -> new Diffn(2).add(new int[3], new int[2]));
  }

  private static Outcome pointAndSegment(Diffn diffn, int point) {
    try (Engine engine = RandomSpace.globalEngine()) {
      int[] zero = {engine.newVariableOf(0)};
      diffn.add(zero, new int[] {engine.newVariableOf(2)});
      engine.post(diffn.add(new int[] {engine.newVariableOf(point)}, zero));
      return engine.propagate();
    }
  }
}
