package dev.vicinity.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PrecedencesTest {
  @Test
  void boundsEqualThoseOfPlainRelaxation() {
    for (int seed = 0; seed < 2000; seed++) {
      Random random = new Random(seed);
      int size = 2 + random.nextInt(12);
      int[] min = random.ints(size, -20, 0).toArray();
      int[] max = random.ints(size, 0, 40).toArray();
      int[][] arcs = new int[random.nextInt(3 * size)][];
      try (Engine engine = new Engine()) {
        for (int variable = 0; variable < size; variable++) {
          engine.newVariable(min[variable], max[variable]);
        }
        for (int i = 0; i < arcs.length; i++) {
          arcs[i] = new int[] {random.nextInt(size), random.nextInt(14) - 8, random.nextInt(size)};
          engine.postPrecedence(arcs[i][0], arcs[i][1], arcs[i][2]);
          if (random.nextInt(6) == 0) {
            engine.push();
          }
        }
        boolean consistent = relax(arcs, min, max);
        assertEquals(consistent, engine.propagate() == Outcome.CONSISTENT, "seed " + seed);
        for (int variable = 0; consistent && variable < size; variable++) {
          assertEquals(min[variable], engine.domains().min(variable), "seed " + seed);
          assertEquals(max[variable], engine.domains().max(variable), "seed " + seed);
        }
      }
    }
  }

  @Test
  void aPositiveCycleFailsInOneTurnEvenThroughASum() {
    for (int through = 0; through < 2; through++) {
      try (Engine engine = new Engine()) {
        int[] addends = {
          engine.newVariable(1, Domains.LIMIT), engine.newVariable(1, Domains.LIMIT)
        };
        int sum = engine.newVariable(0, Domains.LIMIT);
        engine.postSum(addends[0], addends[1], sum);
        engine.postPrecedence(sum, 0, addends[through]);
        assertEquals(Outcome.FAILED, engine.propagate());
        assertTrue(engine.statistics().work() < 50);
      }
    }
  }

  @Test
  void aJumpOverAHoleIsNotMistakenForACycle() {
    try (Engine engine = new Engine()) {
      int x = engine.newVariable(0, 10);
      int y = engine.newVariableOf(0, 7, 10);
      engine.postPrecedence(x, 0, y);
      engine.postPrecedence(y, 0, x);
      engine.propagate();
      engine.removeBelow(x, 1);
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertEquals(7, engine.domains().min(x));
    }
  }

  @Test
  void aLongChainTakesLinearWorkInEitherOrder() {
    int size = 20_000;
    for (int step : new int[] {1, -1}) {
      try (Engine engine = new Engine()) {
        for (int i = 0; i < size; i++) {
          engine.newVariable(0, 10 * size);
        }
        for (int i = 1; i < size; i++) {
          engine.postPrecedence(step > 0 ? i - 1 : i, 3, step > 0 ? i : i - 1);
        }
        assertEquals(Outcome.CONSISTENT, engine.propagate());
        assertEquals(3 * (size - 1), engine.domains().min(step > 0 ? size - 1 : 0));
        assertTrue(engine.statistics().work() < 6L * size);
      }
    }
  }

  @Test
  void aChainOfShuffledVariablesTakesLinearWorkToo() {
    int size = 20_000;
    int[] path = IntArrays.shuffle(IntStream.range(0, size).toArray(), new Random(1));
    try (Engine engine = new Engine()) {
      for (int i = 0; i < size; i++) {
        engine.newVariable(0, 10 * size);
      }
      for (int i = 1; i < size; i++) {
        engine.postPrecedence(path[i - 1], 3, path[i]);
      }
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertEquals(3 * (size - 1), engine.domains().min(path[size - 1]));
      assertTrue(engine.statistics().work() < 4L * size, "work " + engine.statistics().work());
    }
  }

  @Test
  void aPopTakesBackAPrecedenceAndItsGuards() {
    try (Engine engine = new Engine()) {
      int x = engine.newVariable(0, 5);
      int y = engine.newVariable(0, 5);
      int guard = engine.newVariable(0, 1);
      engine.push();
      engine.postPrecedence(x, Long.MAX_VALUE, y, guard, guard);
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertEquals(0, engine.domains().max(guard));
      engine.pop();
      engine.fix(guard, 1);
      engine.fix(x, 5);
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertEquals(0, engine.domains().min(y));
    }
  }

  private static boolean relax(int[][] arcs, int[] min, int[] max) {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int[] arc : arcs) {
        changed |= min[arc[0]] + arc[1] > min[arc[2]] || max[arc[2]] - arc[1] < max[arc[0]];
        min[arc[2]] = Math.max(min[arc[2]], min[arc[0]] + arc[1]);
        max[arc[0]] = Math.min(max[arc[0]], max[arc[2]] - arc[1]);
        if (min[arc[2]] > max[arc[2]] || min[arc[0]] > max[arc[0]]) {
          return false;
        }
      }
    }
    return true;
  }
}
