package dev.vicinity.solver.internal.improve.lns;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.solver.internal.improve.Feedback;
import dev.vicinity.solver.internal.improve.LnsLoop;
import dev.vicinity.solver.internal.model.Checker;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.globals.VariableRoles;
import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkingSolutionsTest {
  private static final Objective PEAK = new Objective(Objective.Kind.PEAK, 0);

  @Test
  void aWindowCostsTheSameAtAnyNumberOfTasks() {
    assertEqualWork(
        2_000,
        200_000,
        tasks -> Planted.schedule(1, tasks, Objective.MAKESPAN, 0, false),
        (planted, searcher) ->
            new ScheduleSegment(searcher, new MergedSchedule(planted.indexed()), 0, 2, 0));
  }

  @Test
  void repackingCostsTheSameAtAnyNumberOfBins() {
    assertEqualWork(
        500,
        50_000,
        Planted::bins,
        (planted, searcher) ->
            new MaximumSolution(
                searcher, new VariableRoles(new Problem(planted.columns)), planted.values()));
  }

  private interface Opener {
    WorkingSolution open(Planted planted, LaneSearch searcher);
  }

  private static void assertEqualWork(
      int few, int many, IntFunction<Planted> family, Opener opener) {
    double small = workPerSearch(family.apply(few), opener);
    double large = workPerSearch(family.apply(many), opener);
    assertEquals(1, large / small, 0.3, small + " and " + large);
  }

  private static double workPerSearch(Planted planted, Opener opener) {
    LaneSearch searcher = planted.searcher(1);
    WorkingSolution working = opener.open(planted, searcher);
    long before = planted.budget.work();
    int searches = 0;
    for (int k = 0; k < 36; k++) {
      long nodes = searcher.tally().nodes();
      working.attempt(k % 3, 10);
      searches += searcher.tally().nodes() > nodes ? 1 : 0;
      if (working instanceof ScheduleSegment segment) {
        segment.handOver();
      }
    }
    return (double) (planted.budget.work() - before) / searches;
  }

  /** With deadlines, maximum delays, tasks of no duration and calendars, and near the limits. */
  @Test
  void windowsGainAndEveryScheduleOnTheWayIsValid() {
    for (Objective objective : List.of(Objective.MAKESPAN, PEAK)) {
      int gains = 0;
      for (int seed = 0; seed < 36; seed++) {
        int origin = new int[] {-40, 100 - Problem.LIMIT, Problem.LIMIT - 170}[seed % 3];
        Planted planted = Planted.schedule(seed, 40, objective, origin, true);
        if (seed >= 18) {
          planted.withCalendars(seed);
        }
        Problem problem = new Problem(planted.columns);
        long cost = Checker.check(problem, planted.values());
        WorkingSolution working =
            new ScheduleSegment(
                planted.searcher(seed), new MergedSchedule(planted.indexed()), 0, 1, 0);
        for (int k = 0; k < 15; k++) {
          gains += working.attempt(0, 4 + k / 2).gain() > 0 ? 1 : 0;
          assertEquals(Checker.check(problem, working.values()), working.cost(), "seed " + seed);
          assertTrue(working.cost() <= cost, "seed " + seed);
          cost = working.cost();
        }
      }
      assertTrue(gains >= 3, gains + " gains");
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
    LaneSearch searcher = planted.searcher(1);
    WorkingSolution working =
        new ScheduleSegment(searcher, new MergedSchedule(planted.indexed()), 0, 1, 4_000);
    long shifted = working.cost();
    searcher.loop.run(working, () -> true, 250_000);
    assertTrue(
        3 * (shifted - working.cost()) > shifted - energy / 8, working.cost() + " from " + shifted);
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
    MergedSchedule merged = new MergedSchedule(planted.indexed());
    assertEquals(500, merged.indexed.cost);
    assertTrue(merged.add(new Patch(0, 15, IntList.of(2), IntList.of(0)), planted.budget));
    assertEquals(495, merged.reindex(planted.budget).cost);
  }

  @Test
  void aPatchIsMergedOnlyWhileItIsStillValid() {
    Planted planted = new Planted();
    planted.columns.objective = PEAK;
    planted.resource(1);
    IntStream.range(0, 3).forEach(task -> planted.task(0, 100 * task, 5));
    planted.link(0, 1, 90);
    MergedSchedule merged = new MergedSchedule(planted.indexed());
    Budget budget = planted.budget;
    assertTrue(merged.add(new Patch(0, 20, IntList.of(0), IntList.of(10)), budget));
    assertFalse(merged.add(new Patch(90, 105, IntList.of(1), IntList.of(90)), budget), "a link");
    assertFalse(merged.add(new Patch(10, 205, IntList.of(2), IntList.of(10)), budget), "a span");
    assertTrue(merged.add(new Patch(150, 205, IntList.of(2), IntList.of(150)), budget));
    assertEquals(IntList.of(10, 100, 150), IntList.of(merged.reindex(budget).starts));
  }

  @Test
  void workGoesWhereItGainsMostAndSizesFollowTheSearches() {
    Budget budget = new Planted().budget;
    LnsLoop loop =
        new LnsLoop(3, new LnsLoop.Sizes(10, 4, 100, 1.04, 0.4), budget, new SplittableRandom(1));
    List<Feedback> feedbacks =
        List.of(
            Feedback.of(1, true, false), Feedback.of(0, true, true), Feedback.of(0, false, false));
    long[] work = new long[3];
    int[] lastSize = new int[3];
    LnsLoop.Step step =
        (kind, size) -> {
          int price = kind == 1 ? 10 : 100;
          budget.spend(price);
          work[kind] += price;
          lastSize[kind] = size;
          return feedbacks.get(kind);
        };
    loop.run(step, () -> true, 200_000);
    assertTrue(work[0] > 4 * work[1] && work[0] > 4 * work[2], Arrays.toString(work));
    assertTrue(lastSize[1] > 50 && lastSize[2] < 6, Arrays.toString(lastSize));
  }
}
