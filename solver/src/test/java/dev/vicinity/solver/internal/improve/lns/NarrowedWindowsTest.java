package dev.vicinity.solver.internal.improve.lns;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.improve.level.Levelling;
import dev.vicinity.solver.internal.improve.tabu.ShopSearch;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.portfolio.Improver;
import dev.vicinity.solver.internal.schedule.Timing;
import dev.vicinity.solver.internal.search.CompleteSearch;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Improvers get windows that are narrower than the declared ones, and hold the incumbent. */
class NarrowedWindowsTest {
  private static final Objective PEAK = new Objective(Objective.Kind.PEAK, 0);
  private static final int MARGIN = 40;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyImproverStillGainsAndStaysWithinThem(boolean calendars) {
    for (int seed = 0; seed < 3; seed++) {
      assertGains(Neighbourhoods::of, project(seed, Objective.MAKESPAN, calendars), seed);
      assertGains(CompleteSearch::of, project(seed, Objective.MAKESPAN, calendars), seed);
      assertGains(Neighbourhoods::of, project(seed, PEAK, calendars), seed);
      assertGains(Levelling::of, project(seed, PEAK, calendars), seed);
      assertGains(ShopSearch::of, shop(seed, calendars), seed);
    }
  }

  private static Planted project(int seed, Objective objective, boolean calendars) {
    Planted planted = Planted.schedule(seed, 40, objective, 0, false);
    for (int from = 7; calendars && from < 200; from += 32) {
      planted.columns.addShift(1, from, from + 1, 7);
    }
    return planted;
  }

  /** Four jobs on three machines. One task runs at a time, and a break follows every fourth. */
  private static Planted shop(int seed, boolean calendars) {
    SplittableRandom random = new SplittableRandom(seed);
    Planted planted = new Planted();
    planted.columns.objective = Objective.MAKESPAN;
    IntStream.of(1, 1, 1).forEach(planted::resource);
    for (int task = 0; task < 24; task++) {
      planted.task(0, 10 * task, random.nextInt(1, 9));
      planted.use(task, random.nextInt(3), 1);
      if (task >= 4) {
        planted.link(task - 4, task, 8);
      }
      if (calendars && task % 4 == 3) {
        planted.columns.addShift(random.nextInt(3), 10 * task + 8, 10 * task + 10, 0);
      }
    }
    return planted;
  }

  private static void assertGains(
      Function<SolveContext, Optional<Improver>> method, Planted planted, int seed) {
    int[] given = planted.values();
    Timing wide = planted.timing();
    Timing narrow =
        wide.within(
            task -> given[task] - MARGIN,
            task -> given[task] + wide.plan.duration[task] + MARGIN,
            planted.budget);
    SolveContext context = planted.context(narrow, seed);
    context.incumbent().offer(given);
    long before = context.incumbent().cost();
    Improver improver = method.apply(context).orElseThrow();
    for (int round = 0;
        round < 40 && improver.weight() > 0 && context.incumbent().cost() == before;
        round++) {
      context.rounds().play(improver.plan(10_000));
      improver.merge();
    }
    String label = improver.getClass().getSimpleName() + ", seed " + seed;
    assertTrue(context.incumbent().cost() < before, label);
    int[] found = context.incumbent().solution().orElseThrow();
    for (int task = 0; task < found.length; task++) {
      assertTrue(found[task] >= narrow.earliestStart(task), label);
      // A latest end that propagation found holds for any shorter schedule, so a shop ignores it.
      assertTrue(found[task] <= narrow.latestStart(task) || improver instanceof ShopSearch, label);
    }
  }
}
