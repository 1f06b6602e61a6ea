package dev.vicinity.choco;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.choco.Sample.Kind;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solution;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;

class ClauseLearningTest {
  private static final int CASES = Integer.getInteger("vicinity.cases", 300);

  @Test
  void solutionsAreThoseOfBruteForce() {
    int solvable = 0;
    for (long seed = 0; seed < 2L * CASES; seed++) {
      Sample sample = new Sample(seed, Kind.values()[(int) (seed % 3)]);
      Staged staged = new Staged(sample, learning());
      staged.ours().post();
      Set<List<Integer>> found = staged.solutions();
      assertEquals(sample.solutions(), found, sample::toString);
      solvable += found.isEmpty() ? 0 : 1;
    }
    assertTrue(solvable > CASES / 2, solvable + " were solvable");
  }

  @Test
  void aReifiedConstraintHasTheSolutionsOfBruteForce() {
    for (long seed = 0; seed < CASES; seed++) {
      Sample sample = new Sample(seed, Kind.values()[(int) (seed % 3)]);
      if (sample.hasScaledView()) {
        // Choco 6.0.2 throws as it explains any reification over one.
        continue;
      }
      Staged staged = new Staged(sample, learning());
      staged.ours().reifyWith(staged.spare());
      assertEquals(
          sample.assignments(v -> sample.holds(v) == (v.get(v.size() - 1) == 1)),
          staged.solutions(),
          sample::toString);
    }
  }

  @Test
  void makespansAreThoseOfBruteForceAndLearningSavesFailures() {
    long plainFailures = 0;
    long learningFailures = 0;
    for (long seed = 0; seed < CASES / 10; seed++) {
      Random random = new Random(seed);
      int[] durations = random.ints(6, 1, 6).toArray();
      int[] heights = random.ints(6, 1, 5).toArray();
      int best = shortest(durations, heights, new int[30], 0, 0);
      Model plain = new Model();
      Model learning = learning();
      assertEquals(best, makespan(plain, durations, heights, seed), "seed " + seed);
      assertEquals(best, makespan(learning, durations, heights, seed), "seed " + seed);
      plainFailures += plain.getSolver().getFailCount();
      learningFailures += learning.getSolver().getFailCount();
    }
    assertTrue(learningFailures < plainFailures, learningFailures + " against " + plainFailures);
  }

  private static Model learning() {
    return new Model(SettingsBuilder.init().setLCG(true).build());
  }

  private static int makespan(Model model, int[] durations, int[] heights, long seed) {
    IntVar end = model.intVar(0, 30, true);
    IntVar[] starts = model.intVarArray(durations.length, 0, 30, seed % 2 == 0);
    for (int task = 0; task < starts.length; task++) {
      model.arithm(end, "-", starts[task], ">=", durations[task]).post();
    }
    Vicinity.cumulative(starts, durations, heights, 5).post();
    model.getSolver().setSearch(Search.inputOrderLBSearch(starts), Search.inputOrderLBSearch(end));
    Solution best = model.getSolver().findOptimalSolution(end, Model.MINIMIZE);
    return best.getIntVal(end);
  }

  /** Tries every order of the tasks that are left, each at the first time where it fits. */
  private static int shortest(int[] durations, int[] heights, int[] load, int placed, int end) {
    int best = placed == (1 << durations.length) - 1 ? end : Integer.MAX_VALUE;
    for (int task = 0; task < durations.length; task++) {
      if ((placed & 1 << task) == 0) {
        int start = 0;
        while (Arrays.stream(load, start, start + durations[task]).max().orElseThrow()
            > 5 - heights[task]) {
          start++;
        }
        int[] next = load.clone();
        int finish = start + durations[task];
        for (int time = start; time < finish; time++) {
          next[time] += heights[task];
        }
        best =
            Math.min(
                best,
                shortest(durations, heights, next, placed | 1 << task, Math.max(end, finish)));
      }
    }
    return best;
  }
}
