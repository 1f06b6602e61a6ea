package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.solver.internal.Method;
import java.util.Arrays;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Job shops whose machines have breaks, against every order of their operations. */
class ShopWithBreaksTest {
  private static final int SIDE = 3;
  private static final int CASES = 100;

  /** Machine m is closed for the first 3 times of every 13 + 2m. */
  private static int period(int machine) {
    return 13 + 2 * machine;
  }

  private static boolean fits(int machine, int start, int duration) {
    return IntStream.range(start, start + duration).allMatch(time -> time % period(machine) >= 3);
  }

  @ParameterizedTest
  @EnumSource(names = {"SHOP", "NEIGHBOURHOODS"})
  void aLocalSearchNearlyAlwaysReachesTheOptimumOfBruteForce(Method method) {
    int improvable = 0;
    int reached = 0;
    SolveOptions options = SolveOptions.defaults().withThreads(1).withWorkLimit(20_000);
    for (int seed = 0; seed < CASES; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int[] machine = random.ints(SIDE * SIDE, 0, SIDE).toArray();
      int[] duration = random.ints(SIDE * SIDE, 1, 10).toArray();
      Model model = model(machine, duration);
      int optimum = shortest(machine, duration, new int[SIDE], new int[SIDE], new int[SIDE]);
      Result first = Solver.solve(model, options.withMethods(Set.of(Method.CONSTRUCTION)));
      Result result = Solver.solve(model, options.withMethods(Set.of(Method.CONSTRUCTION, method)));
      int found = result.objective().orElseThrow();
      assertTrue(found >= optimum, "seed " + seed);
      for (Task task : model.tasks()) {
        int k = task.index();
        assertTrue(fits(machine[k], result.start(task), duration[k]), "seed " + seed);
      }
      if (first.objective().orElseThrow() > optimum) {
        improvable++;
        reached += found == optimum ? 1 : 0;
      }
    }
    assertTrue(improvable > 10 && reached >= 0.9 * improvable, reached + " of " + improvable);
  }

  private static Model model(int[] machine, int[] duration) {
    Model model = new Model();
    for (int m = 0; m < SIDE; m++) {
      Resource resource = model.resource("m" + m, 1);
      for (int from = 0; from < 300; from += period(m)) {
        resource.capacityBetween(from, from + 3, 0);
      }
    }
    for (int k = 0; k < machine.length; k++) {
      Task task = model.task("t" + k, duration[k]).uses(model.resources().get(machine[k]), 1);
      if (k % SIDE > 0) {
        task.after(model.tasks().get(k - 1));
      }
    }
    model.minimizeMakespan();
    return model;
  }

  /**
   * The least makespan once each job has done some steps, given when jobs and machines are free.
   */
  private static int shortest(int[] machine, int[] duration, int[] done, int[] ready, int[] free) {
    int best = Integer.MAX_VALUE;
    for (int job = 0; job < SIDE; job++) {
      if (done[job] < SIDE) {
        int k = job * SIDE + done[job];
        int start = Math.max(ready[job], free[machine[k]]);
        while (!fits(machine[k], start, duration[k])) {
          start++;
        }
        int end = start + duration[k];
        int[] steps = with(done, job, done[job] + 1);
        best =
            Math.min(
                best,
                shortest(
                    machine, duration, steps, with(ready, job, end), with(free, machine[k], end)));
      }
    }
    return best < Integer.MAX_VALUE ? best : Arrays.stream(ready).max().orElseThrow();
  }

  private static int[] with(int[] values, int index, int value) {
    int[] changed = values.clone();
    changed[index] = value;
    return changed;
  }
}
