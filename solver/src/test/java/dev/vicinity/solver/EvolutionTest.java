package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.solver.internal.Method;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.schedule.Plan;
import dev.vicinity.solver.internal.schedule.Timing;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Every answer also passes the solver's checker, which throws on an invalid schedule. */
class EvolutionTest {
  private static final SolveOptions ALONE =
      SolveOptions.defaults().withMethods(Set.of(Method.CONSTRUCTION, Method.EVOLUTION));

  @Test
  void findsTheOptimumThatTreeSearchProves() {
    SolveOptions exact = SolveOptions.defaults().withMethods(Set.of(Method.LEARNING));
    int improved = 0;
    for (int seed = 0; seed < 120; seed++) {
      Model model = mixed(seed, 7, false);
      Result proved = Solver.solve(model, exact);
      List<Integer> costs = new ArrayList<>();
      Listener listener = soFar -> costs.add(soFar.objective().orElseThrow());
      Result bred = Solver.solve(model, ALONE.withWorkLimit(20_000).withListener(listener));
      assertEquals(Status.OPTIMAL, proved.status(), "seed " + seed);
      assertEquals(proved.objective(), bred.objective(), "seed " + seed);
      improved += costs.size() > 1 ? 1 : 0;
    }
    assertTrue(improved > 20, improved + " first schedules were improved");
  }

  @Test
  void findsTheOptimumUnderDeadlinesThatBind() {
    SolveOptions exact = SolveOptions.defaults().withMethods(Set.of(Method.LEARNING));
    int binding = 0;
    for (int seed = 0; seed < 120; seed++) {
      Model model = mixed(seed, 7, false);
      Result free = Solver.solve(model, exact);
      Task urgent = model.tasks().get(seed % 7);
      urgent.deadline(free.end(urgent) - 1);
      Result proved = Solver.solve(model, exact);
      if (proved.status() == Status.OPTIMAL) {
        Result bred = Solver.solve(model, ALONE.withWorkLimit(40_000));
        assertEquals(proved.objective(), bred.objective(), "seed " + seed);
        binding++;
      }
    }
    assertTrue(binding > 30, binding + " models met the deadline");
  }

  @Test
  void improvesPlansInWhichSuccessorsMayStartFirstOrThatPassTheLookBack() {
    for (int seed = 0; seed < 12; seed++) {
      Model model = mixed(seed, seed < 8 ? 40 : 500, true);
      SolveOptions first = ALONE.withMethods(Set.of(Method.CONSTRUCTION));
      assertTrue(cost(model, ALONE.withWorkLimit(200_000)) < cost(model, first), "seed " + seed);
    }
  }

  @Test
  void packsOneResourceCloseToItsEnergy() {
    Model model = oneResource(2_000);
    Result result = Solver.solve(model, ALONE.withWorkLimit(1_500_000));
    int bound = result.bound().orElseThrow();
    assertTrue(result.objective().orElseThrow() <= bound + bound / 500, result.toString());
  }

  @Test
  void givesOneAnswerOnAnyNumberOfThreads() {
    for (Model model : List.of(mixed(1, 60, true), oneResource(100))) {
      SolveOptions options = ALONE.withWorkLimit(400_000);
      List<Object> alone = Projects.answer(model, Solver.solve(model, options.withThreads(1)));
      for (int threads : new int[] {2, 8}) {
        Result shared = Solver.solve(model, options.withThreads(threads));
        assertEquals(alone, Projects.answer(model, shared));
      }
    }
  }

  @Test
  void narrowedWindowsDoNotCountAsDeadlines() {
    Model model = new Model();
    Task dig = model.task("dig", 4);
    model.task("pour", 6).after(dig, 1);
    assertEquals(Long.MAX_VALUE, narrowed(model).safeMakespan());
    // A schedule that ends by 9 + 1 + 6 has ended the digging by 9.
    dig.deadline(9);
    assertEquals(16, narrowed(model).safeMakespan());
  }

  private static Timing narrowed(Model model) {
    Budget budget = new Budget(Long.MAX_VALUE, Long.MAX_VALUE, () -> false);
    return new Timing(new Plan(new Problem(model.columns)), budget)
        .within(task -> 1, task -> task == 0 ? 5 : 14, budget);
  }

  private static int cost(Model model, SolveOptions options) {
    return Solver.solve(model, options).objective().orElseThrow();
  }

  /** By its seed: short, long or gridded times, near 0 or either limit, and one word or two. */
  private static Model mixed(int seed, int tasks, boolean leads) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int unit = seed % 3 == 0 ? 1 : 1000;
    int jitter = seed % 3 == 1 ? unit : 1;
    int origin = new int[] {0, -2_147_483_000, 2_140_000_000, -7000, 5000}[seed % 5];
    int scale = seed % 4 == 3 ? 200_000_000 : 1;
    Model model = new Model();
    for (int k = 0; k < 3; k++) {
      model.resource("r" + k, (7 + k) * scale);
    }
    for (int k = 0; k < tasks; k++) {
      Task task = model.task("t" + k, random.nextInt(8) * unit + random.nextInt(jitter));
      task.release(origin + random.nextInt(3) * unit);
      model.resources().forEach(resource -> task.uses(resource, random.nextInt(6) * scale));
      while (k > 0 && random.nextInt(3) == 0) {
        Task other = model.tasks().get(random.nextInt(k));
        if (leads && random.nextBoolean()) {
          task.afterStartOf(other, (random.nextInt(9) - 4) * unit);
        } else {
          task.after(other, random.nextInt(2) * unit);
        }
      }
    }
    model.minimizeMakespan();
    return model;
  }

  private static Model oneResource(int tasks) {
    Random random = new Random(tasks);
    Model model = new Model();
    Resource power = model.resource("power", 60);
    for (int k = 0; k < tasks; k++) {
      model.task("t" + k, random.nextInt(5_000)).uses(power, random.nextInt(28)).release(11);
    }
    model.minimizeMakespan();
    return model;
  }
}
