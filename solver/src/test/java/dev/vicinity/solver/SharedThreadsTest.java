package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SharedThreadsTest {
  private static final long WORK = 400_000;

  /** No bound meets an answer within the work limit. */
  private static Model hardProject() {
    SplittableRandom random = new SplittableRandom(1);
    Model model = new Model();
    List<Resource> resources =
        IntStream.range(0, 4).mapToObj(r -> model.resource("r" + r, 12)).toList();
    for (int i = 0; i < 80; i++) {
      Task task = model.task("t" + i, random.nextInt(1, 20));
      resources.forEach(resource -> task.uses(resource, random.nextInt(8)));
    }
    model.minimizeMakespan();
    return model;
  }

  @Test
  void anInterruptStopsASolveWithItsBestAnswerAndStaysSet() {
    SolveOptions options =
        SolveOptions.defaults()
            .withThreads(2)
            .withWorkLimit(WORK)
            .withListener(soFar -> Thread.currentThread().interrupt());
    Result result = Solver.solve(hardProject(), options);
    assertTrue(Thread.interrupted());
    assertEquals(Status.FEASIBLE, result.status());
    assertTrue(result.statistics().work() < WORK / 10, result.statistics().toString());
  }

  @Test
  void aSolveWorksOnTheCallersPoolAndLeavesItOpen() {
    SolveOptions options = SolveOptions.defaults().withThreads(2).withWorkLimit(WORK);
    ForkJoinPool pool = new ForkJoinPool(1);
    try {
      Result shared = Solver.solve(hardProject(), options.withPool(pool));
      assertEquals(1, pool.getPoolSize());
      assertFalse(pool.isShutdown());
      Result alone = Solver.solve(hardProject(), options.withThreads(1));
      assertEquals(alone.objective(), shared.objective());
      assertEquals(alone.statistics().work(), shared.statistics().work());
    } finally {
      pool.shutdownNow();
    }
  }
}
