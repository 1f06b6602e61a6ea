package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;

class RootPropagationTest {
  @Test
  void theDefaultSolvePropagatesBindingWindowsOnThePool() {
    Model model = new Model();
    Resource power = model.resource("power", 12);
    Random random = new Random(1);
    for (int k = 0; k < 60_000; k++) {
      int duration = 10 + random.nextInt(20);
      model
          .task("t" + k, duration)
          .uses(power, 1 + random.nextInt(3))
          .release(10 * k)
          .deadline(10 * k + duration + random.nextInt(15));
    }
    model.minimizePeak(power);
    ForkJoinPool pool = new ForkJoinPool(2);
    try {
      SolveOptions options =
          SolveOptions.defaults().withThreads(2).withPool(pool).withWorkLimit(2_000_000);
      assertTrue(Solver.solve(model, options).statistics().parallelWaves() > 0);
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void theRulesOfAMachineDeduceAllThatTimeTablingDoes() {
    int narrowed = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed * 7919L);
      Model model = new Model();
      Resource crane = model.resource("crane", 5);
      Task[] tasks = new Task[2 + random.nextInt(6)];
      int[] releases = new int[tasks.length];
      for (int k = 0; k < tasks.length; k++) {
        int duration = random.nextInt(8);
        releases[k] = random.nextInt(35);
        tasks[k] =
            model
                .task("t" + k, duration)
                .uses(crane, random.nextInt(6) == 0 ? 0 : 3 + random.nextInt(3))
                .release(releases[k])
                .deadline(releases[k] + duration + random.nextInt(10));
      }
      SolveOptions options = SolveOptions.defaults().withThreads(1);
      var automatic = Solver.propagate(model, options);
      var timeTabled = Solver.propagate(model, options.withFiltering(Filtering.TIMETABLE));
      if (!automatic.isConsistent()) {
        continue;
      }
      assertTrue(timeTabled.isConsistent(), "seed " + seed);
      for (int k = 0; k < tasks.length; k++) {
        Task task = tasks[k];
        assertTrue(automatic.earliestStart(task) >= timeTabled.earliestStart(task), "seed " + seed);
        assertTrue(automatic.latestStart(task) <= timeTabled.latestStart(task), "seed " + seed);
        narrowed += timeTabled.earliestStart(task) > releases[k] ? 1 : 0;
      }
    }
    assertTrue(narrowed > 50, narrowed + " were narrowed");
  }

  @Test
  void automaticFilteringFindsTheEdgeThatTimeTablingMisses() {
    Model model = new Model();
    Resource crane = model.resource("crane", 3);
    model.task("a", 4).uses(crane, 2).deadline(10);
    model.task("b", 4).uses(crane, 2).deadline(10);
    Task last = model.task("c", 3).uses(crane, 2).deadline(30);
    SolveOptions options = SolveOptions.defaults();

    assertEquals(8, Solver.propagate(model, options).earliestStart(last));
    assertEquals(
        0, Solver.propagate(model, options.withFiltering(Filtering.TIMETABLE)).earliestStart(last));
  }
}
