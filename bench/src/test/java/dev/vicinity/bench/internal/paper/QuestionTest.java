package dev.vicinity.bench.internal.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.bench.internal.contest.Source;
import dev.vicinity.formats.internal.generate.Family;
import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.solver.Internals;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.Solver;
import dev.vicinity.solver.Statistics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class QuestionTest {
  private static final Duration AMPLE = Duration.ofMinutes(5);
  private static final Source.Generated NARROW = new Source.Generated(Family.NARROW, 600, 3);

  @ParameterizedTest
  @EnumSource
  void theFirstPeakIsThatOfEveryTaskAtItsRelease(Variant variant) throws IOException {
    TaskTable table = NARROW.table();
    int[] load = new int[1_000];
    for (int task = 0; task < table.size(); task++) {
      for (int time = 0; time < table.durations()[task]; time++) {
        load[table.releases()[task] + time] += table.resources().get(0).demands()[task];
      }
    }
    Reading run = Question.FIRST_PEAK.solve(Question.FIRST_PEAK.model(NARROW), variant, AMPLE);
    assertEquals(Arrays.stream(load).max().orElseThrow(), run.objective());
    assertEquals(run, Reading.parse(run.line()));
  }

  @Test
  void fullFiltersAllTasksAndSelfFiltersSubsets() throws IOException {
    Model model = Question.ANY_SCHEDULE.model(NARROW);
    Statistics full = Solver.solve(model, Variant.FULL.options()).statistics();
    Statistics self = Solver.solve(model, Variant.SELF.options()).statistics();
    assertEquals(0, full.localFilterings());
    assertTrue(self.localFilterings() > 10 * self.globalFilterings(), self.toString());
    assertEquals(full.nodes(), self.nodes());
  }

  @Test
  void aRunWithNoTimeIsUnsolved() throws IOException {
    Model model = Question.LEAST_PEAK.model(NARROW);
    assertFalse(Question.LEAST_PEAK.solve(model, Variant.SELF, Duration.ZERO).solved());
  }

  /** By Johnson's rule the jobs go second, third, first, and end at 12. */
  @ParameterizedTest
  @EnumSource
  void aShopOnCumulativesReachesItsOptimum(Variant variant, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("flow"), "3 2\n0 5 1 2\n0 1 1 3\n0 4 1 4\n");
    Model model = Question.SHOP_MAKESPAN.model(new Source.Stored(file));
    Reading run = Question.SHOP_MAKESPAN.solve(model, variant, AMPLE);
    assertEquals(12, run.objective());
    assertTrue(run.proved());
    assertFalse(Internals.problem(model).isExclusion(1));
  }
}
