package dev.vicinity.filters.diffn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Outcome;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class LargeDiffnTest {
  private static final int TILE = 10_000_000;

  @Test
  void aBoxFindsTheOneGapAmongTenThousandTiles() {
    int side = 100;
    try (Engine engine = RandomSpace.globalEngine()) {
      int[] size = {engine.constant(TILE), engine.constant(TILE)};
      int[] loose = {
        engine.newVariable(0, (side - 1) * TILE), engine.newVariable(0, (side - 1) * TILE)
      };
      Diffn diffn = new Diffn(2).add(loose, size);
      for (int x = 0; x < side; x++) {
        for (int y = 0; y < side; y++) {
          if (x != 37 || y != 61) {
            diffn.add(new int[] {engine.constant(x * TILE), engine.constant(y * TILE)}, size);
          }
        }
      }
      engine.post(diffn);
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertTrue(engine.domains().isFixed(loose[0]));
      assertTrue(engine.domains().isFixed(loose[1]));
      assertEquals(37 * TILE, engine.domains().min(loose[0]));
      assertEquals(61 * TILE, engine.domains().min(loose[1]));
    }
  }

  @Test
  void aDecisionOnASparseInstanceFiltersOnlyTheBoxesAroundIt() {
    int side = 150;
    SplittableRandom random = new SplittableRandom(1);
    try (Engine engine = new Engine(EngineOptions.defaults().withThreads(1))) {
      Diffn diffn = new Diffn(2);
      int[][] origins = new int[side * side][];
      for (int box = 0; box < origins.length; box++) {
        int x = box % side * 10;
        int y = box / side * 10;
        origins[box] = new int[] {engine.newVariable(x, x + 9), engine.newVariable(y, y + 9)};
        diffn.add(origins[box], random.ints(2, 3, 11).map(engine::constant).toArray());
      }
      engine.post(diffn);
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      long before = engine.statistics().work();
      for (int[] origin : origins) {
        for (int variable : origin) {
          engine.fix(variable, engine.domains().min(variable));
        }
        assertEquals(Outcome.CONSISTENT, engine.propagate());
      }
      long work = engine.statistics().work() - before;
      assertTrue(
          work <= 10L * origins.length, "a box has at most 8 neighbours, yet work is " + work);
    }
  }
}
