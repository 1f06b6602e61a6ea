package dev.vicinity.filters.cumulative;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Outcome;
import dev.vicinity.filters.task.TaskVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A few tasks span the horizon of a resource whose other tasks each meet a handful. */
class WideTasksTest {
  private static final EngineOptions SERIAL = EngineOptions.defaults().withThreads(1);
  private static final int MANY = 40_000;
  private static final int WIDE = 3;

  @Test
  void fixingWideTasksCostsOnlyTheirNewNeighbours() {
    for (EngineOptions options : List.of(SERIAL, SERIAL.withArcBudget(0))) {
      assertCheap(options, UnaryOperator.identity(), false);
      assertCheap(options, Cumulative::stateless, false);
      assertCheap(options, Cumulative::withEnergy, false);
    }
  }

  @Test
  void aLongTaskThatGrowsAtBothEndsWakesNothingBetweenThem() {
    for (EngineOptions options :
        List.of(SERIAL, SERIAL.withArcBudget(0), SERIAL.withDecomposition(Decomposition.VALUE))) {
      assertCheap(options, UnaryOperator.identity(), true);
    }
  }

  @Test
  void divesThroughWideAndLongTasksReachTheGlobalFixpoints() {
    for (int seed = 0; seed < 12; seed++) {
      UnaryOperator<Cumulative> kind = seed % 3 == 0 ? Cumulative::stateless : same -> same;
      boolean isLong = seed % 2 == 0;
      List<Object> expected =
          dive(SERIAL.withDecomposition(Decomposition.GLOBAL), kind, isLong, seed);
      EngineOptions pooled = SERIAL.withThreads(3).withInlineThreshold(0).withShardSize(2);
      for (EngineOptions options : List.of(SERIAL, SERIAL.withArcBudget(0), pooled)) {
        assertEquals(expected, dive(options, kind, isLong, seed), "seed " + seed);
      }
    }
  }

  @Test
  void aWideOptionalTaskIsAbsentExactlyWhileItsFarGapsAreAllTaken() {
    try (Engine engine = new Engine(SERIAL)) {
      Cumulative resource = new Cumulative(engine.constant(1));
      int[] plugs = new int[3];
      for (int slot = 0; slot < 1000; slot++) {
        TaskVariable task = TaskVariable.ofLength(engine, engine.constant(2 * slot), 2);
        if (slot % 300 == 299) {
          plugs[slot / 300] = engine.newVariable(0, 1);
          task = task.optional(plugs[slot / 300]);
        }
        resource.add(task, engine.constant(1));
      }
      int start = engine.newVariable(0, 1998);
      int present = engine.newVariable(0, 1);
      resource.add(TaskVariable.ofLength(engine, start, 2).optional(present), engine.constant(1));
      engine.post(resource);
      Random random = new Random(1);
      for (int trial = 0; trial < 300; trial++) {
        engine.push();
        int first = random.nextInt(2) * random.nextInt(1000);
        int last = 1998 - random.nextInt(2) * random.nextInt(990);
        engine.removeBelow(start, first);
        engine.removeAbove(start, last);
        boolean fits = false;
        for (int gap = 0; gap < plugs.length; gap++) {
          boolean open = random.nextBoolean();
          engine.fix(plugs[gap], open ? 0 : 1);
          fits |= open && first <= 600 * gap + 598 && 600 * gap + 598 <= last;
        }
        assertEquals(Outcome.CONSISTENT, engine.propagate());
        assertEquals(fits, engine.domains().contains(present, 1), "trial " + trial);
        engine.pop();
      }
    }
  }

  private static void assertCheap(
      EngineOptions options, UnaryOperator<Cumulative> kind, boolean isLong) {
    try (Engine engine = new Engine(options)) {
      int[] starts = post(engine, MANY, kind, isLong);
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      Random random = new Random(1);
      for (int trial = 0; trial < 20; trial++) {
        long before = engine.statistics().work();
        engine.push();
        for (int task = 0; task < WIDE; task++) {
          fix(engine, starts[task], random);
        }
        engine.propagate();
        engine.pop();
        long work = engine.statistics().work() - before;
        assertTrue(work < 1000, "work " + work);
      }
    }
  }

  private static List<Object> dive(
      EngineOptions options, UnaryOperator<Cumulative> kind, boolean isLong, int seed) {
    List<Object> seen = new ArrayList<>();
    try (Engine engine = new Engine(options)) {
      int[] starts = post(engine, 400, kind, isLong);
      Domains domains = engine.domains();
      Random random = new Random(seed);
      for (int step = 0; step < 60; step++) {
        engine.push();
        int start = starts[random.nextInt(random.nextBoolean() ? WIDE : starts.length)];
        if (random.nextBoolean()) {
          fix(engine, start, random);
        } else {
          engine.removeBelow(start, domains.min(start) + random.nextInt(9));
          engine.removeAbove(start, domains.max(start) - random.nextInt(9));
        }
        boolean consistent = engine.propagate() == Outcome.CONSISTENT;
        seen.add(
            consistent
                ? Arrays.stream(starts)
                    .mapToObj(v -> domains.min(v) + ".." + domains.max(v))
                    .toList()
                : "failed");
        while (engine.depth() > 0 && (!consistent || random.nextInt(3) == 0)) {
          engine.pop();
          consistent = true;
        }
      }
    }
    return seen;
  }

  private static void fix(Engine engine, int start, Random random) {
    engine.fix(start, random.nextInt(engine.domains().min(start), engine.domains().max(start) + 1));
  }

  /**
   * Returns the starts, those of the wide tasks first. Wide tasks are short, or else so long that
   * they have a compulsory part. Where they all run, the taller of the others just fit.
   */
  private static int[] post(
      Engine engine, int count, UnaryOperator<Cumulative> kind, boolean isLong) {
    int horizon = 4 * count;
    Cumulative resource = new Cumulative(engine.constant(isLong ? WIDE + 2 : 3));
    int[] starts =
        IntStream.range(0, count)
            .map(
                task ->
                    task < WIDE
                        ? engine.newVariable(0, isLong ? 20 : horizon)
                        : engine.newVariable(4 * task, 4 * task + 8))
            .toArray();
    for (int task = 0; task < count; task++) {
      int length = task >= WIDE ? 3 : isLong ? horizon - 40 : 5;
      int height = task >= WIDE ? 1 + task % 2 : isLong ? 1 : 2;
      resource.add(TaskVariable.ofLength(engine, starts[task], length), engine.constant(height));
    }
    // A task that is too tall to run beside them, so that every rise of the long ones matters.
    int last = engine.newVariable(horizon + 20, horizon + 30);
    resource.add(TaskVariable.ofLength(engine, last, 3), engine.constant(isLong ? WIDE + 2 : 2));
    engine.post(kind.apply(resource));
    return starts;
  }
}
