package dev.vicinity.solver.internal.improve.lns;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.solver.internal.model.Checker;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SitesTest {
  private static final Objective PEAK = new Objective(Objective.Kind.PEAK, 0);

  @Test
  void aWindowCostsTheSameAtAnyNumberOfTasks() {
    assertEqualWork(
        2_000,
        200_000,
        tasks -> Planted.schedule(1, tasks, Objective.MAKESPAN, 0, false),
        (planted, explorer) ->
            new ScheduleSegment(explorer, new MergedSchedule(planted.survey()), 0, 2, 0));
  }

  @Test
  void repackingCostsTheSameAtAnyNumberOfBins() {
    assertEqualWork(
        500,
        50_000,
        Planted::bins,
        (planted, explorer) ->
            new Assignment(explorer, new Roles(new Problem(planted.columns)), planted.values()));
  }

  private interface Opener {
    Site open(Planted planted, Explorer explorer);
  }

  private static void assertEqualWork(
      int few, int many, IntFunction<Planted> family, Opener opener) {
    double small = workPerSearch(family.apply(few), opener);
    double large = workPerSearch(family.apply(many), opener);
    assertEquals(1, large / small, 0.3, small + " and " + large);
  }

  private static double workPerSearch(Planted planted, Opener opener) {
    Explorer explorer = planted.explorer(1);
    Site site = opener.open(planted, explorer);
    long before = planted.budget.work();
    for (int k = 0; k < 36; k++) {
      site.attempt(k % site.kinds(), 10);
      if (site instanceof ScheduleSegment stretch) {
        stretch.handOver();
      }
    }
    return (double) (planted.budget.work() - before) / explorer.attempts();
  }

  /**
   * With deadlines, maximum delays, points, absent tasks and variable sizes, and near the limits.
   */
  @Test
  void everyKindOfWindowGainsAndEveryScheduleOnTheWayIsValid() {
    for (Objective objective : List.of(Objective.MAKESPAN, PEAK)) {
      int[] gains = new int[Window.Kind.values().length];
      for (int seed = 0; seed < 18; seed++) {
        int origin = new int[] {-40, 100 - Problem.LIMIT, Problem.LIMIT - 170}[seed % 3];
        Planted planted = Planted.schedule(seed, 40, objective, origin, true);
        Problem problem = new Problem(planted.columns);
        long cost = Checker.check(problem, planted.values());
        Site site =
            new ScheduleSegment(
                planted.explorer(seed), new MergedSchedule(planted.survey()), 0, 1, 0);
        for (int k = 0; k < 15; k++) {
          gains[k % 3] += site.attempt(k % 3, 4 + k / 2).gain() > 0 ? 1 : 0;
          assertEquals(Checker.check(problem, site.values()), site.cost(), "seed " + seed);
          assertTrue(site.cost() <= cost, "seed " + seed);
          cost = site.cost();
        }
      }
      assertTrue(Arrays.stream(gains).allMatch(count -> count > 0), Arrays.toString(gains));
    }
  }

  @Test
  void windowsCloseAThirdOfTheGapToTheEnergyBound() {
    Planted planted = Planted.schedule(3, 300, Objective.MAKESPAN, 0, false);
    long energy = 0;
    for (int task = 0; task < 300; task++) {
      energy +=
          (long) planted.columns.useHeight.getInt(3 * task + 1)
              * planted.columns.duration.getInt(task);
    }
    Explorer explorer = planted.explorer(1);
    Site site = new ScheduleSegment(explorer, new MergedSchedule(planted.survey()), 0, 1, 4_000);
    long shifted = site.cost();
    explorer.explore(site, 0, 250_000);
    assertTrue(
        3 * (shifted - site.cost()) > shifted - energy / 8, site.cost() + " from " + shifted);
  }

  @Test
  void aGainInOneWindowReachesTheMakespanThroughTheShift() {
    Planted planted = new Planted();
    planted.columns.objective = Objective.MAKESPAN;
    planted.resource(2);
    for (int task = 0; task < 100; task++) {
      planted.task(0, 5 * task, 5);
      planted.use(task, 0, task == 0 || task == 2 ? 1 : 2);
    }
    MergedSchedule patchwork = new MergedSchedule(planted.survey());
    assertEquals(500, patchwork.survey.cost);
    assertTrue(patchwork.add(new Patch(0, 15, IntList.of(2), IntList.of(0)), planted.budget));
    assertEquals(495, patchwork.resurvey(planted.budget).cost);
  }

  @Test
  void aPatchIsMergedOnlyWhileItIsStillValid() {
    Planted planted = new Planted();
    planted.columns.objective = PEAK;
    planted.resource(1);
    IntStream.range(0, 3).forEach(task -> planted.task(0, 100 * task, 5));
    planted.link(0, 1, 90);
    MergedSchedule patchwork = new MergedSchedule(planted.survey());
    Budget budget = planted.budget;
    assertTrue(patchwork.add(new Patch(0, 20, IntList.of(0), IntList.of(10)), budget));
    assertFalse(patchwork.add(new Patch(90, 105, IntList.of(1), IntList.of(90)), budget), "a link");
    assertFalse(patchwork.add(new Patch(10, 205, IntList.of(2), IntList.of(10)), budget), "a span");
    assertTrue(patchwork.add(new Patch(150, 205, IntList.of(2), IntList.of(150)), budget));
    assertEquals(IntList.of(10, 100, 150), IntList.of(patchwork.resurvey(budget).values));
  }

  @Test
  void workGoesWhereItGainsMostAndSizesFollowTheSearches() {
    Roulette roulette = new Roulette(3);
    SplittableRandom random = new SplittableRandom(1);
    List<Verdict> verdicts =
        List.of(Verdict.of(1, true, false), Verdict.of(0, true, true), Verdict.of(0, false, false));
    long[] work = new long[3];
    for (int k = 0; k < 3_000; k++) {
      int kind = roulette.kind(random);
      int price = kind == 1 ? 10 : 100;
      work[kind] += price;
      roulette.learn(kind, verdicts.get(kind), price);
    }
    assertTrue(work[0] > 4 * work[1] && work[0] > 4 * work[2], Arrays.toString(work));
    assertTrue(roulette.size(1, random) > 50 && roulette.size(2, random) < 6);
  }
}
