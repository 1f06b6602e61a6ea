package dev.vicinity.choco;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.choco.Sample.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.junit.jupiter.api.Test;

class SolutionSetsTest {
  /** Returns the solutions with our constraint, once brute force has confirmed them. */
  private static Set<List<Integer>> confirmed(Sample sample) {
    Staged ours = new Staged(sample);
    ours.ours().post();
    Set<List<Integer>> found = ours.solutions();
    assertEquals(sample.solutions(), found, sample::toString);
    return found;
  }

  /**
   * Choco misses an overload that comes from a presence being fixed last, so its own check of the
   * load sifts its solutions. Its full check would also reject an absent task's stray end.
   */
  private static Set<List<Integer>> chocos(Sample sample) {
    Model unchecked = new Model(SettingsBuilder.init().setModelChecker(solver -> true).build());
    Staged own = new Staged(sample, unchecked);
    Constraint constraint = own.chocos();
    constraint.post();
    Propagator<?> load = constraint.getPropagator(constraint.getPropagators().length - 1);
    Set<List<Integer>> found = new HashSet<>();
    while (own.solver.solve()) {
      if (sample.kind == Kind.PLAIN || load.isEntailed() != ESat.FALSE) {
        found.add(own.values());
      }
    }
    return found;
  }

  private static void compareWithChoco(Kind kind, int count) {
    int solvable = 0;
    int compared = 0;
    for (long seed = 0; compared < count; seed++) {
      Sample sample = new Sample(seed, kind);
      Set<List<Integer>> found = confirmed(sample);
      if (sample.tripsChoco()) {
        continue;
      }
      assertEquals(
          sample.withoutAbsentTasks(chocos(sample)),
          sample.withoutAbsentTasks(found),
          sample::toString);
      compared++;
      solvable += found.isEmpty() ? 0 : 1;
    }
    assertTrue(solvable > count / 3, solvable + " were solvable");
  }

  @Test
  void mandatoryTasksHaveChocosSolutions() {
    compareWithChoco(Kind.PLAIN, 1_000);
  }

  @Test
  void optionalTasksHaveChocosSolutions() {
    compareWithChoco(Kind.OPTIONAL, 300);
  }

  @Test
  void longerSchedulesComeInChocosOrder() {
    int solutions = 0;
    for (long seed = 0; seed < 20; seed++) {
      List<List<Integer>> expected = firstSchedules(seed, false);
      List<List<Integer>> found = firstSchedules(seed, true);
      // The limit on failures may stop one search before the other.
      int common = Math.min(expected.size(), found.size());
      assertEquals(expected.subList(0, common), found.subList(0, common), "seed " + seed);
      solutions += common;
    }
    assertTrue(solutions > 1_000, solutions + " solutions");
  }

  /** Enough tasks, in narrow windows, for the engine to decompose the constraint. */
  private static List<List<Integer>> firstSchedules(long seed, boolean ours) {
    Random random = new Random(seed);
    Model model = new Model(SettingsBuilder.prod().build());
    IntVar[] starts = new IntVar[80];
    Arrays.setAll(starts, i -> model.intVar(2 * i, 2 * i + 3 + random.nextInt(8), i % 2 == 0));
    int[] durations = random.ints(starts.length, 1, 5).toArray();
    int[] heights = random.ints(starts.length, 1, 4).toArray();
    if (ours) {
      Vicinity.cumulative(starts, durations, heights, 5).post();
    } else {
      model.cumulative(starts, durations, heights, 5).post();
    }
    model.getSolver().setSearch(Search.inputOrderLBSearch(starts));
    model.getSolver().limitFail(500);
    List<List<Integer>> found = new ArrayList<>();
    while (found.size() < 200 && model.getSolver().solve()) {
      found.add(Arrays.stream(starts).map(IntVar::getValue).toList());
    }
    return found;
  }

  @Test
  void anyMixtureHasTheSolutionsOfBruteForce() {
    int solvable = 0;
    for (long seed = 0; seed < 600; seed++) {
      solvable += confirmed(new Sample(seed, Kind.WILD)).isEmpty() ? 0 : 1;
    }
    assertTrue(solvable > 200, solvable + " were solvable");
  }
}
