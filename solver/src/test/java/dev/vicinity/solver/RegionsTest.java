package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.solver.PlantedSchedule.Feature;
import dev.vicinity.solver.internal.Method;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class RegionsTest {
  private static final SolveOptions BASE =
      SolveOptions.defaults().withThreads(1).withWorkLimit(10_000_000);
  private static final SolveOptions ALONE = BASE.withMethods(Set.of(Method.REGIONS));
  private static final Set<Feature> SHORT = EnumSet.complementOf(EnumSet.of(Feature.LONG));

  @Test
  void itFindsSchedulesThatListSchedulingMissesUnderEachFeature() {
    for (Feature feature : SHORT) {
      PlantedSchedule sample = new PlantedSchedule(feature.ordinal(), 1_500, 0, Set.of(feature));
      Result listed = Solver.solve(sample.model, BASE.withMethods(Set.of(Method.CONSTRUCTION)));
      assertFalse(listed.hasSolution(), feature.name());
      sample.assertSolvedBy(Solver.solve(sample.model, ALONE), feature.name());
    }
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
    Model model = new PlantedSchedule(3, 6_000, 0, SHORT).model;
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
