package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.solver.internal.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShopTest {
  private static final SolveOptions FIRST = only(Method.CONSTRUCTION);
  private static final SolveOptions SHOP = only(Method.CONSTRUCTION, Method.SHOP);

  private static SolveOptions only(Method... methods) {
    return SolveOptions.defaults().withThreads(1).withMethods(Set.of(methods));
  }

  /** Has releases, revisits, zero durations, lags, arcs between jobs and tasks on no machine. */
  static Model shop(int seed, int jobs, int length, int machines, int origin, int unit) {
    SplittableRandom random = new SplittableRandom(seed);
    Model model = new Model();
    List<Resource> resources = new ArrayList<>();
    for (int machine = 0; machine < machines; machine++) {
      resources.add(model.resource("m" + machine, 5));
    }
    Resource ample = model.resource("ample", jobs * length);
    List<Task> tasks = new ArrayList<>();
    for (int k = 0; k < jobs * length; k++) {
      Task task = model.task("t" + k, unit * random.nextInt(20)).uses(ample, 1);
      task.release(origin + unit * random.nextInt(15));
      if (random.nextInt(12) > 0) {
        task.uses(resources.get(random.nextInt(machines)), random.nextInt(3, 6));
      }
      if (k >= jobs) {
        task.after(tasks.get(k - jobs), seed % 2 * unit * random.nextInt(3));
      }
      if (k > 0 && seed % 2 == 1 && random.nextInt(8) == 0) {
        task.after(tasks.get(k - 1 - random.nextInt(Math.min(k, 2 * jobs))));
      }
      tasks.add(task);
    }
    model.minimizeMakespan();
    return model;
  }

  private static int makespan(Model model, SolveOptions options) {
    return Solver.solve(model, options).objective().orElseThrow();
  }

  @Test
  void reachesTheOptimumThatTreeSearchProves() {
    int gains = 0;
    for (int seed = 0; seed < 60; seed++) {
      int origin = seed % 3 == 0 ? 0 : -2_100_000_000;
      Model model = shop(seed, 4, 3, 3, origin, seed % 3 == 2 ? 10_000_000 : 1);
      Result exact = Solver.solve(model, only(Method.CONSTRUCTION, Method.LEARNING));
      assertEquals(Status.OPTIMAL, exact.status(), "seed " + seed);
      int found = makespan(model, SHOP.withWorkLimit(50_000));
      assertEquals(exact.objective().orElseThrow(), found, "seed " + seed);
      gains += found < makespan(model, FIRST) ? 1 : 0;
    }
    assertTrue(gains >= 10, gains + " gains");
  }

  @ParameterizedTest
  @ValueSource(ints = {12, 52})
  void gainsAndGivesOneAnswerOnAnyNumberOfThreads(int side) {
    Model model = shop(side / 4 + 1, side, side, side, -50, 1);
    assertGainsAndReplays(model, 1_000L * side * side);
  }

  private static void assertGainsAndReplays(Model model, long work) {
    SolveOptions options = SHOP.withWorkLimit(work);
    Result alone = Solver.solve(model, options);
    assertTrue(alone.objective().orElseThrow() < makespan(model, FIRST));
    for (int threads : new int[] {2, 8}) {
      Result shared = Solver.solve(model, options.withThreads(threads));
      assertEquals(Projects.answer(model, alone), Projects.answer(model, shared));
    }
  }

  /** One shutdown, the same breaks everywhere, or breaks and reduced capacity of each one's own. */
  private static void addCalendars(Model model, int kind, int origin, int unit, int length) {
    SplittableRandom random = new SplittableRandom(length + kind);
    for (Resource resource : model.resources()) {
      int from = kind == 2 ? random.nextInt(30) : 25;
      for (; from < (kind == 0 ? 26 : length); from += kind == 2 ? random.nextInt(30, 60) : 40) {
        int level = kind == 2 && resource.name().startsWith("m") ? 4 * random.nextInt(2) : 0;
        resource.capacityBetween(origin + unit * from, origin + unit * (from + 7), level);
      }
    }
  }

  /** The moves are not complete under calendars, so a few optima may be missed. */
  @Test
  void underCalendarsItNearlyAlwaysReachesTheOptimumThatTreeSearchProves() {
    int gains = 0;
    int optima = 0;
    for (int seed = 0; seed < 60; seed++) {
      int origin = seed % 4 == 0 ? 0 : -2_100_000_000;
      int unit = seed % 4 == 2 ? 1_000_000 : 1;
      Model model = shop(seed, 4, 3, 3, origin, unit);
      addCalendars(model, seed % 3, origin, unit, 200);
      Result exact = Solver.solve(model, only(Method.CONSTRUCTION, Method.LEARNING));
      assertEquals(Status.OPTIMAL, exact.status(), "seed " + seed);
      int found = makespan(model, SHOP.withWorkLimit(50_000));
      optima += found == exact.objective().orElseThrow() ? 1 : 0;
      gains += found < makespan(model, FIRST) ? 1 : 0;
    }
    assertTrue(gains >= 10 && optima >= 57, gains + " gains and " + optima + " optima");
  }

  @ParameterizedTest
  @CsvSource({"12, 0", "12, 1", "12, 2", "52, 2"})
  void underCalendarsItGainsAndGivesOneAnswerOnAnyNumberOfThreads(int side, int kind) {
    Model model = shop(side / 4 + 1, side, side, side, -50, 1);
    addCalendars(model, kind, -50, 1, 50 * side);
    assertGainsAndReplays(model, 1_000L * side * side);
  }

  @Test
  void worksUnderADeadlineThatCannotBind() {
    Model model = shop(2, 10, 10, 10, 0, 1);
    int first = makespan(model, FIRST);
    model.tasks().forEach(task -> task.deadline(2 * first));
    // This one is below the makespan, but what must follow the task takes up the difference.
    Task opener = model.task("opener", 1).deadline(first - 4);
    model.task("sequel", 5).after(opener);
    assertTrue(makespan(model, SHOP.withWorkLimit(100_000)) < makespan(model, FIRST));
  }

  @ParameterizedTest
  @ValueSource(strings = {"deadline", "overlap", "two machines", "shared", "long"})
  void leavesAloneWhatIsNoShopOfItsKind(String flaw) {
    Model model = shop(2, 10, 10, 10, 0, 1);
    Task task = model.task("odd", flaw.equals("long") ? 2_000_000_001 : 5);
    List<Resource> resources = model.resources();
    switch (flaw) {
      case "deadline" -> task.deadline(50);
      case "overlap" -> task.after(model.tasks().get(0), -1);
      case "two machines" -> task.uses(resources.get(0), 5).uses(resources.get(1), 5);
      case "shared" -> task.uses(resources.get(0), 1);
      default -> model.tasks().get(0).after(task);
    }
    assertEquals(makespan(model, FIRST), makespan(model, SHOP.withWorkLimit(100_000)));
  }
}
