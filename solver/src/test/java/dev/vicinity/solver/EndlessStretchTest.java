package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Tasks with no deadline under capacities that change for ever, against brute force. */
class EndlessStretchTest {
  private static final int HORIZON = 24;

  @Test
  void aResourceThatClosesForEverIsAConflict() {
    Model model = new Model();
    model.task("rye", 2).uses(model.resource("oven", 1).capacityBetween(1, Model.MAX_VALUE, 0), 1);
    Conflict conflict = Solver.solve(model).conflict().orElseThrow();
    assertEquals(
        "oven: rye cannot fit, given its duration of 2 and the calendar", conflict.message());
    assertTrue(conflict.isMinimal());
  }

  @Test
  void everySearchFindsTheOptimumOrAMinimalConflict() {
    int refuted = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      int[] duration = random.ints(3, 1, 5).toArray();
      int[] demand = random.ints(3, 1, 4).toArray();
      int[] level = random.ints(3, 0, 5).toArray();
      int[] change = random.ints(0, 12).distinct().limit(3).sorted().toArray();
      IntUnaryOperator capacity =
          time ->
              time >= change[2]
                  ? level[2]
                  : time >= change[0] && time < change[1] ? level[1] : level[0];
      Model model = new Model();
      Resource oven =
          model
              .resource("oven", level[0])
              .capacityBetween(change[0], change[1], level[1])
              .capacityBetween(change[2], Model.MAX_VALUE, level[2]);
      for (int task = 0; task < 3; task++) {
        model.task("t" + task, duration[task]).uses(oven, demand[task]);
      }
      model.minimizeMakespan();
      int best = shortest(duration, demand, capacity, new int[HORIZON], 0);
      for (Search search : Search.values()) {
        Result result =
            Solver.solve(
                model,
                SolveOptions.defaults()
                    .withThreads(1)
                    .withSearch(search)
                    .withWorkLimit(10_000_000));
        String label = "seed " + seed + " " + search;
        if (best <= HORIZON) {
          assertEquals("OPTIMAL " + best, result.toString(), label);
        } else {
          Conflict conflict = result.conflict().orElseThrow(() -> new AssertionError(label));
          assertTrue(conflict.isMinimal(), label);
          assertFalse(conflict.message().contains("214748"), conflict.message());
          refuted++;
        }
      }
    }
    assertTrue(refuted > 100, refuted + " were infeasible");
  }

  private static int shortest(
      int[] duration, int[] demand, IntUnaryOperator capacity, int[] load, int task) {
    int best = task == duration.length ? 0 : HORIZON + 1;
    for (int start = 0; task < duration.length && start + duration[task] <= HORIZON; start++) {
      int end = start + duration[task];
      int[] more = load.clone();
      IntStream.range(start, end).forEach(time -> more[time] += demand[task]);
      if (IntStream.range(start, end).allMatch(time -> more[time] <= capacity.applyAsInt(time))) {
        best = Math.min(best, Math.max(end, shortest(duration, demand, capacity, more, task + 1)));
      }
    }
    return best;
  }
}
