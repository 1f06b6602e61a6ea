package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RestartsTest {
  private static final SolveOptions PLAIN = SolveOptions.defaults().withSearch(Search.INPUT_ORDER);

  @Test
  void eachPolicyHasItsCutoffs() {
    assertEquals(List.of(3L, 3L, 6L, 3L, 3L, 6L, 12L, 3L), cutoffs(Restarts.luby(3), 8));
    assertEquals(List.of(3L, 6L, 9L), cutoffs(Restarts.linear(3), 3));
    assertEquals(List.of(3L, 3L, 3L), cutoffs(Restarts.constant(3), 3));
    assertEquals(List.of(4L, 6L, 9L), cutoffs(Restarts.geometric(1.5, 4), 3));
  }

  @Test
  void badValuesAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> Restarts.luby(0));
    assertThrows(IllegalArgumentException.class, () -> Restarts.geometric(Double.NaN, 1));
    assertThrows(IllegalArgumentException.class, () -> Restarts.luby(1).relaxing(List.of(), 101));
  }

  /** Some starts are relaxed or in a phase, and the others are left to the search of tasks. */
  @Test
  void restartsAndRelaxationsProveTheSameOptimum() {
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(1_000_003L * seed);
      Model model = new Model();
      Resource crew = model.resource("crew", 4);
      List<IntVar> starts = new ArrayList<>();
      for (int i = 0; i < 6; i++) {
        Task task = model.task("t" + i, random.nextInt(1, 4)).uses(crew, random.nextInt(1, 4));
        starts.add(task.deadline(random.nextInt(5, 12)).start());
      }
      model.minimizeMakespan();
      Phase phase =
          Phase.of(
              starts.subList(0, random.nextInt(4)), VariableChoice.DOM_W_DEG, ValueChoice.RANDOM);
      Restarts restarts =
          (seed % 2 == 0 ? Restarts.constant(1) : Restarts.luby(1))
              .relaxing(starts.subList(random.nextInt(2, 7), 6), random.nextInt(101));
      Result expected = Solver.solve(model, PLAIN);
      Result result = Solver.solve(model, PLAIN.withPhases(List.of(phase)).withRestarts(restarts));
      assertEquals(expected.status(), result.status(), "seed " + seed);
      assertEquals(expected.objective(), result.objective(), "seed " + seed);
    }
  }

  /** An assignment problem, in which plain search only ever changes the last few places. */
  @Test
  void relaxingImprovesOnTheTree() {
    int size = 30;
    Random random = new Random(1);
    Model model = new Model();
    List<IntVar> places = new ArrayList<>();
    List<IntVar> costs = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      places.add(model.intVar("place", 0, size - 1));
      costs.add(model.intVar("cost", 0, 99));
      model.define(costs.get(i)).element(places.get(i), 0, random.ints(size, 0, 100).toArray());
    }
    model.allDifferent(places);
    model.minimize(LinearExpr.sum(costs));
    SolveOptions options = PLAIN.withWorkLimit(300_000);
    Result plain = Solver.solve(model, options);
    Result relaxed =
        Solver.solve(model, options.withRestarts(Restarts.constant(50).relaxing(places, 80)));
    assertTrue(
        2 * relaxed.objective().orElseThrow() < plain.objective().orElseThrow(),
        relaxed + " " + plain);
  }

  private static List<Long> cutoffs(Restarts restarts, int runs) {
    return LongStream.rangeClosed(1, runs)
        .map(restarts.policyFor(new Snapshot(new Model())).cutoffs())
        .boxed()
        .toList();
  }
}
