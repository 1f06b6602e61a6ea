package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.EngineOptions;
import dev.vicinity.solver.internal.Method;
import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.improve.genetic.Construction;
import dev.vicinity.solver.internal.improve.genetic.Evolution;
import dev.vicinity.solver.internal.improve.lns.Neighbourhoods;
import dev.vicinity.solver.internal.model.Dominance;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Rules;
import dev.vicinity.solver.internal.model.Timeline;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.portfolio.Improver;
import dev.vicinity.solver.internal.portfolio.Incumbent;
import dev.vicinity.solver.internal.portfolio.Lane;
import dev.vicinity.solver.internal.portfolio.Rounds;
import dev.vicinity.solver.internal.portfolio.Width;
import dev.vicinity.solver.internal.portfolio.WorkSharing;
import dev.vicinity.solver.internal.schedule.Plan;
import dev.vicinity.solver.internal.schedule.Timing;
import dev.vicinity.solver.internal.search.CompleteSearch;
import it.unimi.dsi.fastutil.ints.IntList;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanesTest {
  private static final SolveOptions ALONE = SolveOptions.defaults().withThreads(1);

  private static Model project(int tasks) {
    Model model = Projects.project(1, tasks, 5, 4);
    model.minimizeMakespan();
    return model;
  }

  /** A model on which an improver has work to do. */
  private static Model modelFor(Method method, int size) {
    Model model = new Model();
    Random random = new Random(size);
    switch (method) {
      case SHOP -> model = ShopTest.shop(2, size, size, size, 0, 1);
      case REGIONS -> model = new PlantedSchedule(1, size, 0, Set.of()).model;
      case LEVELLING -> {
        model = Projects.line(2, size, 200);
        model.minimizePeak(model.resources().get(0));
      }
      case PACKING, RELAXING -> {
        Model packing = model;
        List<IntVar> bins =
            IntStream.range(0, size).mapToObj(k -> packing.intVar("b", 0, size)).toList();
        model.binPacking(bins, random.ints(size, 250, 420).toArray(), 1000);
        if (method == Method.PACKING) {
          model.minimizeMaximum(bins);
        } else {
          model.minimize(LinearExpr.weightedSum(random.longs(size, 1, 9).toArray(), bins));
        }
      }
      default -> model = project(size);
    }
    return model;
  }

  @ParameterizedTest
  @CsvSource({
    "EVOLUTION, 60, 300000",
    "LEARNING, 40, 100000",
    "NEIGHBOURHOODS, 60, 60000",
    "NEIGHBOURHOODS, 2000, 200000",
    "SHOP, 12, 300000",
    "SHOP, 52, 1500000",
    "LEVELLING, 3000, 500000",
    "REGIONS, 5000, 1000000",
    "PACKING, 200, 300000",
    "RELAXING, 30, 60000"
  })
  void lanesChangeTheSearchAndThreadsDoNot(Method method, int size, long work) {
    Model model = modelFor(method, size);
    Set<Method> methods =
        Set.of(method, method == Method.RELAXING ? Method.LEARNING : Method.CONSTRUCTION);
    SolveOptions options = ALONE.withMethods(methods).withWorkLimit(work);
    List<Object> usual = Projects.answer(model, Solver.solve(model, options));
    for (int lanes : new int[] {1, 13, 48}) {
      List<Object> alone = Projects.answer(model, Solver.solve(model, options.withLanes(lanes)));
      assertNotEquals(usual, alone, lanes + " lanes");
      for (int threads : new int[] {2, 8}) {
        Result shared = Solver.solve(model, options.withLanes(lanes).withThreads(threads));
        assertEquals(alone, Projects.answer(model, shared), lanes + " lanes");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 64, 1024})
  void theWorkOfARunThatTheClockStoppedReplaysIt(int lanes) {
    Model model = project(60);
    SolveOptions options = ALONE.withLanes(lanes).withSeed(7);
    Result stopped =
        Solver.solve(model, options.withThreads(8).withTimeLimit(Duration.ofMillis(200)));
    Result replayed = Solver.solve(model, options.withWorkLimit(stopped.statistics().work()));
    assertEquals(Projects.answer(model, stopped), Projects.answer(model, replayed));
  }

  /** Lanes join late and swap nogoods, and a wrong one would lose the optimum. */
  @Test
  void manyLearningLanesProveTheOptimumThatOneDoes() {
    SolveOptions options = ALONE.withMethods(Set.of(Method.CONSTRUCTION, Method.LEARNING));
    int swapped = 0;
    for (int seed = 0; seed < 6; seed++) {
      Model model = Projects.project(seed, 13, 5, 4);
      model.minimizeMakespan();
      Result wide = Solver.solve(model, options.withLanes(24));
      assertEquals(Status.OPTIMAL, wide.status());
      assertEquals(Solver.solve(model, options.withLanes(1)).objective(), wide.objective());
      swapped += wide.statistics().work() > 100_000 ? 1 : 0;
    }
    assertTrue(swapped >= 2, swapped + " took several rounds");
  }

  @Test
  void aWideRoundHoldsAboutAsManyEqualTurnsThoughAnImproverHasOneLane() {
    SolveContext context = context(project(120), 64);
    Lane lone = context.rounds().lane(lane -> until -> true);
    Improver single =
        new Improver() {
          @Override
          public int weight() {
            return FULL;
          }

          @Override
          public List<Rounds.Turn> plan(long work) {
            return context.width().share(List.of(lone), work);
          }
        };
    List<Improver> improvers =
        List.of(
            single,
            Evolution.of(context).orElseThrow(),
            CompleteSearch.of(context).orElseThrow(),
            Neighbourhoods.of(context).orElseThrow());
    WorkSharing sharing =
        new WorkSharing(context.budget(), context.incumbent(), context.width(), improvers);
    long length = context.width().begin(1 << 19);
    // Entry fees are saved up, and each improver shows how many lanes it fills.
    IntStream.range(0, 32).forEach(round -> sharing.plan(length));
    List<Rounds.Turn> turns = sharing.plan(length);
    long longest = turns.stream().mapToLong(Rounds.Turn::work).max().orElseThrow();
    long total = turns.stream().mapToLong(Rounds.Turn::work).sum();
    assertTrue(Math.abs(turns.size() - 64) <= 4, turns.size() + " turns");
    assertTrue(total >= 48 * longest, total / longest + " cores are filled");
  }

  @Test
  void noTwoLearningLanesGoTheSameWay() {
    SolveContext context = context(project(40), 32);
    List<Rounds.Turn> turns =
        CompleteSearch.of(context).orElseThrow().plan(context.width().begin(1 << 17));
    context.rounds().play(turns);
    // Lanes that searched alike would stop at the same unit of work, with the same counters.
    long ways =
        turns.stream()
            .map(turn -> List.of(turn.lane().budget.work(), turn.lane().tally()))
            .distinct()
            .count();
    assertTrue(turns.size() > 24);
    assertEquals(turns.size(), ways);
  }

  @Test
  void aHugeModelIsCopiedForOnlyAFewLanes() {
    SolveContext context = context(project(100_000), Width.MOST);
    long length = context.width().begin(1 << 19);
    for (Improver improver :
        List.of(
            Evolution.of(context).orElseThrow(),
            CompleteSearch.of(context).orElseThrow(),
            Neighbourhoods.of(context).orElseThrow())) {
      int lanes = improver.plan(length).size();
      assertTrue(lanes >= 1 && lanes <= 8, lanes + " lanes");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 1025})
  void aBadCountIsRefused(int lanes) {
    Exception refusal = assertThrows(IllegalArgumentException.class, () -> ALONE.withLanes(lanes));
    assertEquals("the lanes must be 1 to 1024, not " + lanes, refusal.getMessage());
  }

  /** What improvers work with once there is a first schedule. */
  private static SolveContext context(Model model, int lanes) {
    Problem problem = new Snapshot(model).problem();
    Budget budget = new Budget(Long.MAX_VALUE, Long.MAX_VALUE, () -> false);
    Dominance dominance = new Dominance(problem, IntList.of());
    Timeline timeline = new Timeline(problem, dominance);
    Incumbent incumbent = new Incumbent(problem, timeline, budget);
    SolveContext context =
        new SolveContext(
            new Timing(new Plan(problem), budget),
            dominance,
            timeline,
            incumbent,
            budget,
            new Rounds(budget, incumbent, new Width(lanes, problem), 1, null),
            EngineOptions.defaults().withThreads(1),
            Rules.TIMETABLE,
            List.of(),
            0);
    Construction.first(context);
    return context;
  }
}
