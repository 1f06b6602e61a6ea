package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.solver.internal.improve.pack.reduce.Reduction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GlobalsTest {
  private static final SolveOptions BASE = SolveOptions.defaults().withWorkLimit(50_000_000);

  @ParameterizedTest
  @ValueSource(ints = {-2, -Model.MAX_VALUE, Model.MAX_VALUE - 5})
  void randomModelsReachTheOptimumOfBruteForce(int origin) {
    int feasible = 0;
    for (int seed = 0; seed < 500; seed++) {
      GlobalCase sample = new GlobalCase(seed + 1000L * origin, origin);
      OptionalInt optimum = sample.optimum();
      feasible += optimum.isPresent() ? 1 : 0;
      for (Search search : List.of(Search.AUTO, Search.INPUT_ORDER)) {
        Decomposition decomposition = Decomposition.values()[seed % Decomposition.values().length];
        Result result =
            Solver.solve(sample.model, BASE.withSearch(search).withDecomposition(decomposition));
        String label = "seed " + seed + " " + search;
        assertEquals(optimum.isEmpty(), result.status() == Status.INFEASIBLE, label);
        if (optimum.isPresent()) {
          int[] values = sample.variables.stream().mapToInt(result::value).toArray();
          assertTrue(sample.holds(values), label);
          assertEquals(
              sample.optimising ? "OPTIMAL " + optimum.getAsInt() : "FEASIBLE",
              result.toString(),
              label);
          assertTrue(!sample.optimising || sample.cost(values) == optimum.getAsInt(), label);
        }
      }
    }
    assertTrue(feasible > 100 && feasible < 450, feasible + " are feasible");
  }

  @Test
  void disjunctivesReachTheMakespanOfBruteForce() {
    for (int seed = 0; seed < 400; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      boolean strict = seed % 3 > 0;
      int[] length = random.ints(4, -1, 4).map(value -> Math.max(0, value)).toArray();
      int[] release = random.ints(4, 0, 4).toArray();
      int[] slack = random.ints(4, 0, 5).toArray();
      Model model = new Model();
      for (int i = 0; i < 4; i++) {
        model
            .task("t" + i, length[i])
            .release(release[i])
            .deadline(release[i] + slack[i] + length[i]);
      }
      (strict
              ? (Consumer<List<Task>>) model::strictDisjunctive
              : (Consumer<List<Task>>) model::disjunctive)
          .accept(model.tasks());
      model.minimizeMakespan();
      int best = Integer.MAX_VALUE;
      for (int code = 0; code < 625; code++) {
        int[] delay = {code % 5, code / 5 % 5, code / 25 % 5, code / 125};
        boolean valid = true;
        int end = 0;
        for (int i = 0; i < 4; i++) {
          valid &= delay[i] <= slack[i];
          end = Math.max(end, release[i] + delay[i] + length[i]);
          for (int j = 0; j < i; j++) {
            valid &=
                GlobalCase.apart(release[i] + delay[i], length[i], release[j] + delay[j], length[j])
                    || (!strict && length[i] * length[j] == 0);
          }
        }
        best = valid ? Math.min(best, end) : best;
      }
      for (Search search : Search.values()) {
        assertEquals(
            best == Integer.MAX_VALUE ? "INFEASIBLE" : "OPTIMAL " + best,
            Solver.solve(model, BASE.withSearch(search)).toString(),
            "seed " + seed + " " + search);
      }
    }
  }

  /** Plain search never uses the dedicated packers, so it checks how they are wired in. */
  @Test
  void recognisedPackingsEndAsPlainSearchDoes() {
    Set<Status> seen = new HashSet<>();
    for (int seed = 0; seed < 300; seed++) {
      Model model = packing(new SplittableRandom(seed), seed % 3);
      assertTrue(Reduction.of(new Snapshot(model).problem()).isPresent(), "seed " + seed);
      Result result = Solver.solve(model, BASE);
      seen.add(result.status());
      assertEquals(
          Solver.solve(model, BASE.withSearch(Search.INPUT_ORDER)).toString(),
          result.toString(),
          "seed " + seed);
    }
    assertEquals(Set.of(Status.OPTIMAL, Status.FEASIBLE, Status.INFEASIBLE), seen);
  }

  private static Model packing(SplittableRandom random, int kind) {
    Model model = new Model();
    int low = random.nextInt(-3, 3);
    int high = low + random.nextInt(1, 5);
    int[] offsets = new int[kind == 2 ? 4 : 6];
    Arrays.fill(offsets, random.nextInt(-2, 2));
    List<IntVar> items = new ArrayList<>();
    for (int i = 0; i < offsets.length; i++) {
      items.add(model.intVar("x" + i, low, kind == 2 ? high + random.nextInt(3) : high));
    }
    if (kind == 0) {
      model.binPacking(items, random.ints(6, 0, 9).toArray(), 9);
    } else if (kind == 1) {
      Differences graph = model.someDifferent();
      for (int edge = 0; edge < 14; edge++) {
        int from = random.nextInt(6);
        graph.add(items.get(from), items.get((from + random.nextInt(1, 6)) % 6));
      }
    } else {
      Boxes boxes = model.diffn(2);
      for (int i = 0; i < offsets.length; i++) {
        int width = random.nextInt(5);
        int height = random.nextInt(4);
        boxes.add(List.of(model.intVar("left", low, low + 4 - width), items.get(i)), width, height);
        offsets[i] += height;
      }
    }
    if (random.nextInt(4) > 0) {
      model.minimizeMaximum(items, offsets);
    }
    return model;
  }

  @Test
  void wideDomainsAreNotSearchedValueByValue() {
    Model model = new Model();
    IntVar a = model.intVar("a", 0, 2_000_000_000);
    IntVar b = model.intVar("b", 0, 2_000_000_000);
    IntVar c = model.intVar("c", 0, 2_000_000_000);
    model
        .diffn(1)
        .add(List.of(a), 900_000_000)
        .add(List.of(b), 500_000_000)
        .add(List.of(c), 300_000_000);
    model.minimizeMaximum(List.of(a, b, c));
    assertEquals(
        "OPTIMAL 800000000", Solver.solve(model, BASE.withWorkLimit(1_000_000)).toString());
  }

  @Test
  void badArgumentsAreRefusedInOneLine() {
    Model model = new Model();
    IntVar x = model.intVar("x", -1, Model.MAX_VALUE);
    Map<String, Runnable> refusals =
        Map.of(
            "constraint diffn: size x can be negative",
                () -> model.diffn(1).add(List.of(x), List.of(x)),
            "constraint diffn: it needs 2 coordinates, not 1",
                () -> model.diffn(2).add(List.of(x), 1, 1),
            "constraint geost: it needs at least 1 dimension, not 0", () -> model.geost(0),
            "constraint binPacking: weight -1 is negative",
                () -> model.binPacking(List.of(x), new int[] {-1}, 3),
            "variable x: it belongs to another model", () -> new Model().allDifferent(List.of(x)),
            "variable x: with offset 1 it can pass the limit of 2,147,483,646",
                () -> model.minimizeMaximum(List.of(x), new int[] {1}));
    refusals.forEach(
        (message, call) ->
            assertEquals(message, assertThrows(ModelException.class, call::run).getMessage()));
  }
}
