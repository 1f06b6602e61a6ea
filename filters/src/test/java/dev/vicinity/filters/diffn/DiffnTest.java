package dev.vicinity.filters.diffn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Outcome;
import dev.vicinity.filters.diffn.RandomSpace.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DiffnTest {
  @ParameterizedTest
  @EnumSource
  void matchesBruteForceInOneToThreeDimensions(Range range) {
    range.check(
        (space, dimensions) ->
            new RandomBoxes(space, dimensions, space.random.nextInt(5)).instance());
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
