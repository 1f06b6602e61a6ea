package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.solver.SmallCase.Goal;
import dev.vicinity.solver.internal.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LearningTest {
  private static final int CASES = Integer.getInteger("vicinity.cases", 200);
  private static final int HUGE = 100_000_000;
  private static final long WORK = 20_000_000;
  private static final SolveOptions BASE =
      SolveOptions.defaults().withThreads(1).withWorkLimit(WORK);
  private static final SolveOptions ALONE = BASE.withMethods(Set.of(Method.LEARNING));

  @Test
  void findsTheOptimumOfEnumerationAtAnyScaleAndNearEitherLimit() {
    int[][] frames = {{1, 0}, {HUGE / 10, 1}, {1, 5 - Model.MAX_VALUE}, {1, Model.MAX_VALUE - 40}};
    for (long seed = 0; seed < CASES; seed++) {
      SmallCase sample = new SmallCase(seed, false);
      IntSummaryStatistics costs = new IntSummaryStatistics();
      sample.forEachSolution(values -> costs.accept(sample.cost(values)));
      for (int[] frame : frames) {
        Result result = Solver.solve(sample.build(frame[0], frame[1]).model(), ALONE);
        String label = "seed " + seed + " scale " + frame[0] + " shift " + frame[1];
        assertEquals(costs.getCount() > 0, result.hasSolution(), label);
        assertEquals(costs.getCount() == 0, result.status() == Status.INFEASIBLE, label);
        if (result.hasSolution() && sample.goal != Goal.NONE) {
          int best = costs.getMin();
          best = sample.goal == Goal.MAKESPAN ? best * frame[0] + frame[1] : best;
          assertEquals("OPTIMAL " + best, result.toString(), label);
        }
      }
    }
  }

  @Test
  void agreesWithBranchAndBoundOnProjectsWithLagsAndDeadlines() {
    SolveOptions tree = BASE.withSearch(Search.SMALLEST).withWorkLimit(100_000);
    int compared = 0;
    int refuted = 0;
    for (long seed = 0; seed < CASES; seed++) {
      Model model = tangle(seed, 5 + (int) (seed % 7), seed % 5 == 0 ? 1000 : 1, false);
      Result expected = Solver.solve(model, tree);
      Result result = Solver.solve(model, ALONE);
      if (expected.status() == Status.OPTIMAL || expected.status() == Status.INFEASIBLE) {
        assertEquals(expected.toString(), result.toString(), "seed " + seed);
        compared++;
        refuted += !result.hasSolution() && result.statistics().failures() > 0 ? 1 : 0;
      } else if (expected.hasSolution()) {
        assertTrue(result.hasSolution(), "seed " + seed);
        assertTrue(result.bound().orElse(0) <= expected.objective().orElse(0), "seed " + seed);
      }
    }
    assertTrue(compared > CASES / 2 && refuted > CASES / 50, compared + " and " + refuted);
  }

  /** Too large for another exact method, but the mirror image takes an unrelated search. */
  @Test
  void aProjectAndItsMirrorImageHaveOneOptimum() {
    for (long seed = 0; seed < CASES / 10; seed++) {
      Result forward = Solver.solve(tangle(seed, 13, 1, false), ALONE);
      Result backward = Solver.solve(tangle(seed, 13, 1, true), ALONE);
      assertTrue(forward.statistics().work() < WORK, "seed " + seed);
      assertEquals(forward.toString(), backward.toString(), "seed " + seed);
    }
  }

  /** The pieces fill the rectangle, so one wrong nogood is likely to lose the optimum. */
  @Test
  void reassemblesACutRectangleThroughRestartsAndForgetting() {
    long mostFailures = 0;
    for (long seed = 0; seed < CASES / 50; seed++) {
      Result result = Solver.solve(pieces(seed, 20, 30), ALONE.withWorkLimit(3_000_000));
      assertEquals(30, result.bound().orElseThrow(), "seed " + seed);
      mostFailures = Math.max(mostFailures, result.statistics().failures());
    }
    assertTrue(mostFailures > 5000, mostFailures + " failures fill no store");
  }

  @Test
  void aCycleThroughAnOrderFailsAtOnceHoweverLongTheTasks() {
    Model model = new Model();
    Resource oven = model.resource("oven", 1);
    Task one = model.task("one", HUGE).uses(oven, 1);
    Task other = model.task("other", HUGE).uses(oven, 1);
    one.afterStartOf(other, 1 - HUGE);
    other.afterStartOf(one, 1 - HUGE);
    model.task("idle", 10 * HUGE);
    assertEquals(Status.INFEASIBLE, Solver.solve(model, ALONE.withWorkLimit(10_000)).status());
  }

  @Test
  void longDurationsWithNoCommonDivisorAreProvedOptimal() {
    for (long seed = 0; seed < 40; seed++) {
      Model model = Projects.project(seed, 7, HUGE / 2, 1000);
      model.minimizeMakespan();
      Result expected = Solver.solve(model, BASE.withSearch(Search.SMALLEST));
      Result result = Solver.solve(model, ALONE.withWorkLimit(1_000_000));
      assertEquals(expected.toString(), result.toString(), "seed " + seed);
    }
  }

  /** There are just enough rolls if each is cut into one length. */
  @Test
  void cuttingStockGetsAFirstAnswerAtOnce() {
    int[] lengths = {21, 26, 34, 45, 51, 17};
    int wanted = 60;
    int rolls = IntStream.of(lengths).map(length -> wanted / (100 / length) + 1).sum();
    Model model = new Model();
    List<List<IntVar>> cuts = new ArrayList<>();
    for (int roll = 0; roll < rolls; roll++) {
      cuts.add(IntStream.of(lengths).mapToObj(length -> model.intVar("cut", 0, wanted)).toList());
      model.require().linear(lengths, cuts.get(roll), Comparison.AT_MOST, 100);
    }
    for (int kind = 0; kind < lengths.length; kind++) {
      int column = kind;
      model
          .require()
          .atLeast(LinearExpr.sum(cuts.stream().map(row -> row.get(column)).toList()), wanted);
    }
    assertTrue(Solver.solve(model, ALONE.withWorkLimit(50_000)).hasSolution());
  }

  @Test
  void provesNothingAboutTimesPastTheLimit() {
    Model model = new Model();
    Resource power = model.resource("power", 2);
    List.of(1, 2, 3).forEach(k -> model.task("t" + k, 10 * HUGE + k).uses(power, 1));
    model.minimizePeak(power);
    assertEquals(Status.FEASIBLE, Solver.solve(model, ALONE).status());
    model.task("tall", 12 * HUGE).uses(power, 2);
    assertThrows(ModelException.class, () -> Solver.solve(model, ALONE));
  }

  @Test
  void provesAJobShopAlikeOnAnyNumberOfThreads() {
    Model model = jobShop(8);
    Result result = Solver.solve(model, ALONE);
    assertEquals(Status.OPTIMAL, result.status());
    for (int threads : new int[] {2, 8}) {
      Result again = Solver.solve(model, ALONE.withThreads(threads));
      assertEquals(Projects.answer(model, result), Projects.answer(model, again));
    }
  }

  /** Tasks with lags both ways, in a window that may be too short. Time may run backwards. */
  private static Model tangle(long seed, int count, int unit, boolean mirrored) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Model model = new Model();
    for (int k = 1 + random.nextInt(3); k > 0; k--) {
      model.resource("r" + k, 4 + random.nextInt(6));
    }
    int release = -random.nextInt(20 * unit);
    int window = (6 + random.nextInt(3 * count)) * unit;
    int[] duration = random.ints(count, 0, 6 * unit).toArray();
    for (int length : duration) {
      Task task = model.task("t", length).release(release).deadline(release + window);
      model.resources().forEach(resource -> task.uses(resource, random.nextInt(5)));
    }
    List<Task> tasks = model.tasks();
    for (int k = random.nextInt(count); k > 0; k--) {
      int to = 1 + random.nextInt(count - 1);
      int from = random.nextInt(to);
      int least = random.nextInt(7 * unit) - 2 * unit;
      int most = least + random.nextInt(random.nextBoolean() ? 5 * unit : window);
      int turn = mirrored ? duration[to] - duration[from] : 0;
      Task first = tasks.get(mirrored ? to : from);
      Task second = tasks.get(mirrored ? from : to);
      second.afterStartOf(first, least + turn);
      first.afterStartOf(second, -most - turn);
    }
    switch (random.nextInt(5)) {
      case 0 -> {}
      case 1, 2 -> model.minimizePeak(model.resources().get(0));
      default -> model.minimizeMakespan();
    }
    return model;
  }

  /** A square that is cut into pieces, each a task as long and as tall. */
  private static Model pieces(long seed, int count, int side) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    List<int[]> pieces = new ArrayList<>();
    pieces.add(new int[] {side, side});
    while (pieces.size() < count) {
      int[] piece = pieces.get(random.nextInt(pieces.size()));
      int axis = random.nextInt(2);
      if (piece[axis] >= side / 3) {
        int[] rest = piece.clone();
        piece[axis] = 2 + random.nextInt(piece[axis] - 3);
        rest[axis] -= piece[axis];
        pieces.add(rest);
      }
    }
    Model model = new Model();
    Resource strip = model.resource("strip", side);
    pieces.forEach(piece -> model.task("t", piece[0]).uses(strip, piece[1]));
    model.minimizeMakespan();
    return model;
  }

  private static Model jobShop(int size) {
    Random random = new Random(size);
    Model model = new Model();
    List<Resource> machines = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      machines.add(model.resource("m" + k, 1));
    }
    for (int job = 0; job < size; job++) {
      Collections.shuffle(machines, random);
      for (int k = 0; k < size; k++) {
        Task task = model.task("t", 1 + random.nextInt(99)).uses(machines.get(k), 1);
        if (k > 0) {
          task.after(model.tasks().get(task.index() - 1));
        }
      }
    }
    model.minimizeMakespan();
    return model;
  }
}
