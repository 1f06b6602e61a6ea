package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Decomposition;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReplayTest {
  private static List<Model> models() {
    Model project = Projects.project(1, 60, 5, 4);
    project.minimizeMakespan();
    Model line = Projects.line(2, 700, 200);
    line.minimizePeak(line.resources().get(0));
    return List.of(project, line);
  }

  @ParameterizedTest
  @EnumSource
  void theWorkOfARunThatTheClockStoppedReplaysItOnAnyNumberOfThreads(Search search) {
    SolveOptions options = SolveOptions.defaults().withSearch(search).withSeed(7);
    for (Model model : models()) {
      Result stopped = Solver.solve(model, options.withTimeLimit(Duration.ofMillis(100)));
      for (int threads : new int[] {1, 2, 8}) {
        assertReplays(model, stopped, options.withThreads(threads));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aRunCancelledAtAnyPointReplays(Search search) {
    SolveOptions options = SolveOptions.defaults().withSearch(search);
    for (Model model : models()) {
      for (int polls = 0; polls < 5_000; polls += 1 + polls / 3) {
        AtomicInteger left = new AtomicInteger(polls);
        Result stopped =
            Solver.solve(model, options.withCancellation(() -> left.decrementAndGet() < 0));
        assertReplays(model, stopped, options);
      }
    }
  }

  @Test
  void wavesOnThePoolGiveTheSameAnswerAndCounters() {
    Model model = Projects.line(3, 6_000, 110);
    SolveOptions options =
        SolveOptions.defaults()
            .withSearch(Search.INPUT_ORDER)
            .withDecomposition(Decomposition.GLOBAL)
            .withWorkLimit(100_000);
    Result alone = Solver.solve(model, options.withThreads(1));
    for (int threads : new int[] {2, 8}) {
      Result shared = Solver.solve(model, options.withThreads(threads));
      assertEquals(Projects.answer(model, alone), Projects.answer(model, shared));
      assertEquals(alone.statistics().globalFilterings(), shared.statistics().globalFilterings());
      assertTrue(shared.statistics().parallelWaves() > 0);
    }
  }

  @Test
  void manyThreadsCanSolveOneModelAtOnce() {
    Model model = models().get(0);
    SolveOptions options = SolveOptions.defaults().withWorkLimit(50_000);
    long answers =
        IntStream.range(0, 8)
            .parallel()
            .mapToObj(k -> Projects.answer(model, Solver.solve(model, options)))
            .distinct()
            .count();
    assertEquals(1, answers);
  }

  @Test
  void aRunCancelledBeforeItBeginsClaimsNothing() {
    Model model = models().get(0);
    SolveOptions cancelled = SolveOptions.defaults().withCancellation(() -> true);
    assertEquals(Status.UNKNOWN, Solver.solve(model, cancelled).status());
    assertFalse(Solver.propagate(model, cancelled).isComplete());
  }

  private static void assertReplays(Model model, Result stopped, SolveOptions options) {
    Result replayed = Solver.solve(model, options.withWorkLimit(stopped.statistics().work()));
    assertEquals(Projects.answer(model, stopped), Projects.answer(model, replayed));
  }
}
