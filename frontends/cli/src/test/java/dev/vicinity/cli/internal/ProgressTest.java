package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.formats.internal.write.Milestone;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.SolveOptions;
import dev.vicinity.solver.Solver;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressTest {
  @ParameterizedTest
  @CsvSource({
    "200, 150, '  gap 25.0%'",
    "2147483646, 2147483645, '  gap 0.1%'",
    "-10, -15, '  gap 50.0%'",
    "0, -1, ''"
  })
  void theGapIsRoundedUpAndRelativeToTheBest(int best, int bound, String gap) {
    assertEquals(
        "solving  best " + best + "  bound " + bound + gap + "  61.2 s",
        Progress.describe("solving", OptionalInt.of(best), OptionalInt.of(bound), 0, 61_250));
  }

  @Test
  void anOffsetShowsInTheValuesButNotInTheGap() {
    assertEquals(
        "solving  best 5000000200  bound 5000000150  gap 25.0%  0.0 s",
        Progress.describe("solving", OptionalInt.of(200), OptionalInt.of(150), 5_000_000_000L, 0));
  }

  @Test
  void itFollowsASolve() {
    Progress progress = new Progress(() -> 300);
    assertEquals("reading  0.3 s", progress.get());
    assertFalse(progress.hasAnswer());
    Model model = new Model();
    model.task("pour", 6).after(model.task("dig", 4));
    model.minimizeMakespan();
    progress.enter("solving");
    Solver.solve(model, SolveOptions.defaults().withListener(progress));
    assertTrue(progress.hasAnswer());
    assertEquals("solving  best 10  bound 10  gap 0.0%  0.3 s", progress.get());
    List<Milestone> seen = progress.milestones();
    assertEquals(OptionalInt.of(10), seen.get(seen.size() - 1).objective());
  }

  @Test
  void milestonesAreThinnedEvenlyAndKeepBothEnds() {
    Milestones milestones = new Milestones();
    for (int second = 0; second <= 100_001; second++) {
      milestones.add(new Milestone(second, OptionalInt.empty(), OptionalInt.empty()));
    }
    List<Milestone> kept = milestones.toList();
    assertTrue(kept.size() > Milestones.MOST / 2 && kept.size() <= Milestones.MOST + 1);
    for (int i = 0; i < kept.size() - 1; i++) {
      assertEquals(i * kept.get(1).seconds(), kept.get(i).seconds());
    }
    assertEquals(100_001, kept.get(kept.size() - 1).seconds());
  }
}
