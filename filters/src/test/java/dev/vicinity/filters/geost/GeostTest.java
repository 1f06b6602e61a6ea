package dev.vicinity.filters.geost;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Outcome;
import dev.vicinity.filters.diffn.RandomSpace;
import dev.vicinity.filters.diffn.RandomSpace.Range;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GeostTest {
  @ParameterizedTest
  @EnumSource
  void matchesBruteForceInOneToThreeDimensions(Range range) {
    range.check(
        (space, dimensions) ->
            new RandomObjects(space, dimensions, space.random.nextInt(5)).instance());
  }

  @ParameterizedTest
  @EnumSource
  void prunesExactlyTheShapesAndBoundsWithNoFreeOrigin(Range range) {
    int pruned = 0;
    for (int seed = 0; seed < 600; seed++) {
      SplittableRandom random = new SplittableRandom(seed * 4L + range.ordinal());
      int dimensions = 1 + seed % 3;
      RandomSpace space = new RandomSpace(random, range, Long.MAX_VALUE, false);
      RandomObjects objects =
          new RandomObjects(space, dimensions, random.nextInt(2, 2 + 3 * dimensions));
      int[][] expected = objects.plainFixpoint();
      try (Engine engine = RandomSpace.globalEngine()) {
        Arrays.stream(objects.domains).forEach(engine::newVariableOf);
        engine.post(objects.constraint());
        assertArrayEquals(
            expected, RandomSpace.fixpoint(engine, objects.domains.length), "seed " + seed);
      }
      pruned += expected != null && !Arrays.deepEquals(expected, objects.domains) ? 1 : 0;
    }
    assertTrue(pruned > 50, "only " + pruned + " instances were pruned");
  }

  @Test
  void anObjectWithNoShapeToTakeIsInfeasible() {
    try (Engine engine = RandomSpace.globalEngine()) {
      engine.post(new Geost(1).add(new int[] {engine.newVariable(0, 9)}, engine.newVariable(0, 9)));
      assertEquals(Outcome.FAILED, engine.propagate());
    }
  }

  @Test
  void refusesMalformedShapesAndObjects() {
    Geost geost = new Geost(2);
    int[][] square = {{1, 1}};
    assertThrows(IllegalArgumentException.class, () -> new Geost(0));
    assertThrows(IllegalArgumentException.class, () -> geost.add(new int[1], 0));
    assertThrows(IllegalArgumentException.class, () -> geost.shape(square, new int[2][2]));
    assertThrows(IllegalArgumentException.class, () -> geost.shape(square, new int[1][3]));
    assertThrows(IllegalArgumentException.class, () -> geost.shape(square, new int[][] {{1, -1}}));
  }
}
