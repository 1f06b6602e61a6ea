package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.solver.PlantedSchedule.Feature;
import dev.vicinity.solver.internal.Method;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class RegionsTest {
  private static final int CASES = Integer.getInteger("vicinity.cases", 300);
  private static final SolveOptions BASE =
      SolveOptions.defaults().withThreads(1).withWorkLimit(10_000_000);
  private static final SolveOptions ALONE = BASE.withMethods(Set.of(Method.REGIONS));
  private static final Set<Feature> SHORT = EnumSet.complementOf(EnumSet.of(Feature.LONG));

  @Test
  void itFindsSchedulesThatListSchedulingMissesUnderEachFeature() {
    for (Feature feature : Feature.values()) {
      PlantedSchedule sample = new PlantedSchedule(feature.ordinal(), 1_500, 0, Set.of(feature));
      Result listed = Solver.solve(sample.model, BASE.withMethods(Set.of(Method.CONSTRUCTION)));
      assertFalse(listed.hasSolution(), feature.name());
      sample.assertSolvedBy(Solver.solve(sample.model, ALONE), feature.name());
    }
  }

  @Test
  void aloneItDecidesSmallCasesAsBruteForceDoesOnAnyGridAndNearTheLimits() {
    for (long seed = 0; seed < CASES; seed++) {
      SmallCase sample = new SmallCase(seed, false);
      if (seed % 2 == 0) {
        sample.withStretches();
      }
      boolean feasible = BruteForceTest.costs(sample).getCount() > 0;
      String label = "seed " + seed;
      for (int shift : new int[] {0, 2 - Model.MAX_VALUE, Model.MAX_VALUE - 32}) {
        SmallCase.Built built = sample.build(1, shift);
        Result result = assertDecides(built.model(), feasible, label + " at " + shift);
        assertTrue(
            !feasible || sample.holds(sample.valuesOf(built, result, shift), sample.tasks()),
            label);
      }
      assertDecides(sample.build(50_000_000, 0).model(), feasible, label);
      assertDecides(BruteForceTest.offGrid(sample, 50_000_000), feasible, label);
    }
  }

  @Test
  void withOneTaskMoreItFindsAScheduleOrTasksThatHaveNoneOnTheirOwn() {
    int refuted = 0;
    for (int seed = 0; seed < CASES / 10; seed++) {
      Set<Feature> features = EnumSet.allOf(Feature.class);
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      features.removeIf(feature -> random.nextBoolean());
      PlantedSchedule sample =
          new PlantedSchedule(seed, 300, 0, features).crowded(random.nextInt(300));
      Result result = Solver.solve(sample.model, ALONE);
      if (result.status() == Status.INFEASIBLE) {
        refuted++;
        Model guilty = sample.keeping(result.conflict().orElseThrow().tasks());
        Result whole = Solver.solve(guilty, BASE.withMethods(Set.of(Method.LEARNING)));
        assertEquals(Status.INFEASIBLE, whole.status(), "seed " + seed);
      } else {
        sample.assertSolvedBy(result, "seed " + seed);
      }
    }
    assertTrue(refuted > CASES / 100 && refuted < CASES * 9 / 100, refuted + " were refuted");
  }

  private static Result assertDecides(Model model, boolean feasible, String label) {
    Result result = Solver.solve(model, ALONE);
    assertEquals(feasible, result.hasSolution(), label);
    assertEquals(feasible, result.status() != Status.INFEASIBLE, label);
    return result;
  }

  @Test
  void aConflictLateInALongScheduleIsNamed() {
    Model model = new PlantedSchedule(1, 5_000, 0, Set.of()).model;
    Resource resource = model.resources().get(0);
    // Any two of these fit one after the other, and neither energy nor time-tabling sees more.
    List<Task> guilty = new ArrayList<>();
    for (int k = 0; k < 3; k++) {
      guilty.add(model.task("g" + k, 4).uses(resource, 9).release(50_000).deadline(50_011));
    }
    Conflict conflict = Solver.solve(model, BASE).conflict().orElseThrow();
    assertEquals(guilty, conflict.tasks());
  }

  @Test
  void theWorkGrowsInProportionToTheLength() {
    long[] work = new long[2];
    for (int k = 0; k < work.length; k++) {
      PlantedSchedule sample = new PlantedSchedule(1, 3_000 << 3 * k, 1, SHORT);
      Result result = Solver.solve(sample.model, BASE);
      sample.assertSolvedBy(result, "size " + k);
      work[k] = result.statistics().work();
    }
    assertTrue(work[1] < 16 * work[0], work[0] + " and " + work[1]);
  }

  @Test
  void itServesAnyObjectiveAndAModelWithSideConstraints() {
    for (int kind = 0; kind < 3; kind++) {
      PlantedSchedule sample = new PlantedSchedule(kind, 2_000, 0, Set.of(Feature.RESOURCES));
      Model model = sample.model;
      List<Task> tasks = model.tasks();
      switch (kind) {
        case 0 -> model.minimizeMakespan();
        case 1 -> model.minimizePeak(model.resources().get(0));
        default -> model.allDifferent(List.of(tasks.get(0).start(), tasks.get(1_000).start()));
      }
      sample.assertSolvedBy(Solver.solve(model, BASE.withWorkLimit(500_000)), "kind " + kind);
    }
  }

  @Test
  void aRunReplaysOnAnyNumberOfThreadsWhereverItStops() {
    Model model = new PlantedSchedule(3, 4_000, 0, EnumSet.allOf(Feature.class)).model;
    for (int polls : new int[] {700, 2_000, Integer.MAX_VALUE}) {
      AtomicInteger left = new AtomicInteger(polls);
      Result stopped = Solver.solve(model, BASE.withCancellation(() -> left.decrementAndGet() < 0));
      assertTrue(stopped.hasSolution() || polls < Integer.MAX_VALUE);
      for (int threads : new int[] {1, 2, 8}) {
        long work = stopped.statistics().work();
        Result again = Solver.solve(model, BASE.withThreads(threads).withWorkLimit(work));
        assertEquals(Projects.answer(model, stopped), Projects.answer(model, again));
        assertEquals(work, again.statistics().work());
      }
    }
  }
}
