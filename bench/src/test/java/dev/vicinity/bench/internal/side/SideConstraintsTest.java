package dev.vicinity.bench.internal.side;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.solver.Model;
import dev.vicinity.solver.Result;
import dev.vicinity.solver.SolveOptions;
import dev.vicinity.solver.Solver;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SideConstraintsTest {
  private static final int TASKS = 10_000;
  private static final long WORK = 12_000_000;

  @ParameterizedTest
  @EnumSource(Shape.class)
  void eachLeavesTheMakespanWithinOnePercentAtEqualWork(Shape shape) {
    long plain =
        solve(new Sample(shape, TASKS, 1, Set.of()), 2, WORK).longObjective().orElseThrow();
    for (Addition addition : Addition.values()) {
      Result result = solve(new Sample(shape, TASKS, 1, Set.of(addition)), 2, WORK);
      long makespan = result.longObjective().orElse(Long.MAX_VALUE);
      assertTrue(makespan <= 1.01 * plain, addition + ": " + makespan + " against " + plain);
    }
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void allTogetherReplayOnAnyNumberOfThreads(Shape shape) {
    Sample sample = new Sample(shape, 900, 2, EnumSet.allOf(Addition.class));
    List<Integer> alone = starts(sample, 1);
    assertEquals(alone, starts(sample, 2));
    assertEquals(alone, starts(sample, 8));
  }

  private static List<Integer> starts(Sample sample, int threads) {
    Model model = sample.model();
    Result result =
        Solver.solve(model, SolveOptions.defaults().withThreads(threads).withWorkLimit(2_000_000));
    return model.tasks().stream().map(task -> result.value(task.start())).toList();
  }

  private static Result solve(Sample sample, int threads, long work) {
    return Solver.solve(
        sample.model(), SolveOptions.defaults().withThreads(threads).withWorkLimit(work));
  }
}
