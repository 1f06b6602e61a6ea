package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.solver.internal.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Every answer also passes the solver's checker, which throws on an invalid schedule. */
class MaximumDelayTest {
  private static final SolveOptions FIRST =
      SolveOptions.defaults().withMethods(Set.of(Method.CONSTRUCTION));
  private static final SolveOptions EVOLVING =
      FIRST.withMethods(Set.of(Method.CONSTRUCTION, Method.EVOLUTION));

  @Test
  void placesJobsWithLimitedWaitsWellAndInLinearWork() {
    for (int[] stepsAndWait : new int[][] {{2, 100}, {3, 0}, {6, 5}}) {
      int tasks = 6_000;
      Model model = jobs(1, tasks, stepsAndWait[0], stepsAndWait[1]);
      Result result = Solver.solve(model, FIRST.withWorkLimit(100L * tasks));
      assertTrue(
          result.objective().orElseThrow() < 1.6 * result.bound().orElseThrow(), result.toString());
    }
  }

  @Test
  void fitsJobsWithNoWaitBetweenTheBreaksOfACalendar() {
    Model model = jobs(2, 3_000, 3, 0);
    for (int day = 0; day < 100; day++) {
      for (Resource resource : model.resources()) {
        resource.capacityBetween(200 * day + 180, 200 * day + 200, 0);
      }
    }
    assertTrue(Solver.solve(model, FIRST.withWorkLimit(600_000)).hasSolution());
  }

  @Test
  void triesTheOtherOrderOfTwoTasksThatCannotOverlap() {
    Model model = new Model();
    for (int pair = 0; pair < 500; pair++) {
      Resource machine = model.resource("m" + pair, 1);
      // The longer task has the earlier latest start, but only the shorter one can go first.
      Task longer = model.task("long" + pair, 4).uses(machine, 1);
      Task shorter = model.task("short" + pair, 3).uses(machine, 1);
      shorter.afterStartOf(longer, -5);
      longer.afterStartOf(shorter, -2);
    }
    assertTrue(Solver.solve(model, FIRST).hasSolution());
  }

  @Test
  void followsALongChainOfDelaysBothWaysInLinearWork() {
    Model model = new Model();
    int tasks = 20_000;
    Task last = model.task("first", 1);
    for (int k = 1; k < tasks; k++) {
      // Some tasks must start together, which closes cycles of length 0.
      Task next = model.task("t" + k, 1).afterStartOf(last, k % 2).release(2 * k);
      last.afterStartOf(next, -(k % 2));
      last = next;
    }
    model.minimizeMakespan();
    Result result = Solver.solve(model, FIRST.withWorkLimit(30L * tasks));
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(2 * tasks - 1, result.objective().orElseThrow());
  }

  @Test
  void evolvesShorterSchedulesAndTheSameOnAnyNumberOfThreads() {
    Model model = jobs(3, 90, 3, 4);
    List<List<Object>> answers = new ArrayList<>();
    int first = Solver.solve(model, FIRST).objective().orElseThrow();
    for (int threads : new int[] {1, 2, 8}) {
      Result result = Solver.solve(model, EVOLVING.withWorkLimit(300_000).withThreads(threads));
      assertTrue(result.objective().orElseThrow() < first, result.toString());
      answers.add(Projects.answer(model, result));
      assertEquals(answers.get(0), answers.get(answers.size() - 1));
    }
  }

  /** Independent jobs, in which each step starts at most a wait after the last one ends. */
  private static Model jobs(int seed, int tasks, int steps, int wait) {
    Random random = new Random(seed);
    Model model = new Model();
    for (int k = 0; k < 4; k++) {
      model.resource("r" + k, 10);
    }
    int lastDuration = 0;
    for (int k = 0; k < tasks; k++) {
      int duration = 1 + random.nextInt(50);
      Task task = model.task("t" + k, duration);
      task.uses(model.resources().get(random.nextInt(4)), 1 + random.nextInt(5));
      if (k % steps > 0) {
        Task last = model.tasks().get(k - 1);
        last.afterStartOf(task.after(last), -lastDuration - wait);
      }
      lastDuration = duration;
    }
    model.minimizeMakespan();
    return model;
  }
}
