package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.solver.internal.Method;
import dev.vicinity.solver.internal.model.Checker;
import dev.vicinity.solver.internal.model.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class CalendarTest {
  private static final int MAX = Model.MAX_VALUE;
  private static final SolveOptions BASE =
      SolveOptions.defaults().withThreads(1).withWorkLimit(1_000_000);

  @Test
  void badStretchesAreRefusedAndLeaveNoTrace() {
    Model model = new Model();
    Resource oven = model.resource("oven", 2).capacityBetween(10, 20, 0);
    assertRefused("the stretch from 5 to 5 must end after it begins", oven, 5, 5, 1);
    assertRefused("capacity -1 is negative", oven, 0, 5, -1);
    assertRefused("time 2147483647 is past the limit of 2,147,483,646", oven, 30, MAX + 1, 1);
    for (int[] span : new int[][] {{0, 11}, {19, 30}, {12, 13}, {0, 30}, {10, 20}}) {
      String cause = "the stretch from %d to %d overlaps the stretch from 10 to 20";
      assertRefused(cause.formatted(span[0], span[1]), oven, span[0], span[1], 1);
    }
    oven.capacityBetween(0, 10, 1).capacityBetween(20, 30, 3);
    model.resource("crew", 2).capacityBetween(5, 25, 1);
    Resource hired = model.resource("oven", model.intVar("hired", 1, 3));
    assertRefused("a capacity that is a variable cannot change over time", hired, 0, 5, 1);
    assertEquals(4, model.columns.shifts.size());
  }

  private static void assertRefused(String cause, Resource oven, int from, int to, int capacity) {
    Executable call = () -> oven.capacityBetween(from, to, capacity);
    assertEquals("resource oven: " + cause, assertThrows(ModelException.class, call).getMessage());
  }

  @Test
  void theCheckerSeesAShutdownInsideATaskAndTheEndOfARaise() {
    Model model = new Model();
    Resource oven = model.resource("oven", 1).capacityBetween(2, 3, 0).capacityBetween(5, 10, 2);
    model.task("rye", 4).uses(oven, 1);
    model.task("spelt", 4).uses(oven, 1);
    Problem problem = new Problem(model.columns);
    assertEquals(Optional.empty(), Checker.violation(problem, new int[] {3, 6}));
    assertEquals(
        Optional.of("oven is overloaded at 2"), Checker.violation(problem, new int[] {0, 6}));
    assertEquals(
        Optional.of("oven is overloaded at 10"), Checker.violation(problem, new int[] {7, 8}));
  }

  @Test
  void windowsFollowTheCalendarAndADraftInAShutdownIsRepaired() {
    Model model = new Model();
    Resource oven = model.resource("oven", 1).capacityBetween(2, 5, 0).capacityBetween(12, 19, 0);
    Task rye = model.task("rye", 3).uses(oven, 1).deadline(20);
    model.minimizeMakespan();
    Windows windows = Solver.propagate(model, BASE);
    assertEquals(List.of(5, 9), List.of(windows.earliestStart(rye), windows.latestStart(rye)));
    Result result = Solver.solve(model, BASE.withStartFrom(new Draft(model).start(rye, 1)));
    assertEquals("OPTIMAL 8", result.toString());
    assertEquals(
        Optional.of("the starting answer is not valid (oven is overloaded at 2) and was repaired"),
        result.note());
  }

  @Test
  void stretchesMaySpanAllTimeAndAllCapacity() {
    for (Search search : Search.values()) {
      Model model = new Model();
      Resource power = model.resource("power").capacityBetween(-MAX, MAX - 10, 0);
      Resource crane = model.resource("crane", 0).capacityBetween(-MAX, MAX, MAX);
      model.task("lift", MAX).release(-MAX).uses(crane, MAX);
      model.task("melt", 3).release(-MAX).uses(power, MAX).uses(crane, 1);
      model.task("cast", 4).uses(power, 1);
      model.minimizeMakespan();
      Result result = Solver.solve(model, BASE.withSearch(search));
      assertEquals("OPTIMAL " + (MAX - 3), result.toString(), search.name());
    }
  }

  @Test
  void aDistantShutdownCostsNeitherMakespanNorProof() {
    Model model = Projects.project(1, 12, 1, 0);
    model.resources().get(0).capacityBetween(1_000_000, MAX, 0);
    Model plain = Projects.project(1, 12, 1, 0);
    model.minimizeMakespan();
    plain.minimizeMakespan();
    assertEquals(Solver.solve(plain, BASE).toString(), Solver.solve(model, BASE).toString());
  }

  /** Breeding keeps slots for short durations, and steps for long ones. */
  @Test
  void breedingReachesWhatLearningProves() {
    for (int seed = 0; seed < 8; seed++) {
      int unit = seed % 2 == 0 ? 1 : 100;
      Model model = weekly(Projects.project(seed, 12, unit, unit / 10), unit, 10);
      model.minimizeMakespan();
      Result proved = Solver.solve(model, BASE.withMethods(Set.of(Method.LEARNING)));
      Set<Method> methods = Set.of(Method.CONSTRUCTION, Method.EVOLUTION);
      Result bred = Solver.solve(model, BASE.withMethods(methods).withWorkLimit(200_000));
      assertEquals(Status.OPTIMAL, proved.status(), "seed " + seed);
      assertEquals(proved.objective(), bred.objective(), "seed " + seed);
    }
  }

  @Test
  void aLongProjectKeepsItsWeekendsOnAnyNumberOfThreads() {
    Model model = weekly(Projects.project(3, 600, 1, 0), 1, 300);
    model.minimizeMakespan();
    SolveOptions options = BASE.withWorkLimit(300_000);
    Result result = Solver.solve(model, options);
    Problem problem = new Problem(model.columns);
    for (int use = 0; use < problem.useTask.length; use++) {
      Task task = model.tasks().get(problem.useTask[use]);
      boolean fitting = problem.useResource[use] == 0 && problem.useHeight[use] > 0;
      assertTrue(!fitting || result.start(task) % 7 + result.end(task) - result.start(task) <= 5);
    }
    assertTrue(result.objective().orElseThrow() < 1.2 * result.bound().orElseThrow(), "" + result);
    assertEquals(
        Projects.answer(model, result),
        Projects.answer(model, Solver.solve(model, options.withThreads(2))));
  }

  /** The first crew rests at weekends. The second is short on Mondays and larger on Fridays. */
  private static Model weekly(Model model, int day, int weeks) {
    for (int week = 0; week < weeks; week++) {
      int monday = 7 * day * week;
      model.resources().get(0).capacityBetween(monday + 5 * day, monday + 7 * day, 0);
      model.resources().get(1).capacityBetween(monday, monday + day, 6);
      model.resources().get(1).capacityBetween(monday + 4 * day, monday + 5 * day, 12);
    }
    return model;
  }

  @Test
  void eachImproverOfPeaksLowersItWithinTheCalendar() {
    for (int unit : new int[] {1, 1000}) {
      Model model = new Model();
      Resource power = model.resource("power", 500);
      Random random = new Random(unit);
      List<Integer> heights = new ArrayList<>();
      for (int k = 0; k < 200; k++) {
        heights.add(1 + random.nextInt(5));
        Task task = model.task("t", unit + random.nextInt(9 * unit)).uses(power, heights.get(k));
        task.release(k * unit).deadline((k + 60) * unit);
      }
      for (int from = 30; from < 300; from += 40) {
        power.capacityBetween(from * unit, (from + 10) * unit, 4);
      }
      model.minimizePeak(power);
      Result first = Solver.solve(model, BASE.withMethods(Set.of(Method.CONSTRUCTION)));
      for (Method method : List.of(Method.EVOLUTION, Method.LEVELLING, Method.NEIGHBOURHOODS)) {
        String label = method + " at " + unit;
        // Levelling shows nothing until it meets a target, and its first ones are too low here.
        long work = method == Method.LEVELLING ? 1_500_000 : 150_000;
        SolveOptions options = BASE.withMethods(Set.of(Method.CONSTRUCTION, method));
        Result result = Solver.solve(model, options.withWorkLimit(work));
        int peak = result.objective().orElseThrow();
        assertTrue(2 * peak < first.objective().orElseThrow(), label);
        for (int day = 0; day < 260; day++) {
          int load = 0;
          for (Task task : model.tasks()) {
            boolean running = result.start(task) <= day * unit && day * unit < result.end(task);
            load += running ? heights.get(task.index()) : 0;
          }
          assertTrue(load <= (day % 40 >= 30 ? 4 : peak), label + " on day " + day);
        }
      }
    }
  }
}
