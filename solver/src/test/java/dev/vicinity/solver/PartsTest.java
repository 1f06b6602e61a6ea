package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartsTest {
  private static final SolveOptions BRIEFLY = SolveOptions.defaults().withWorkLimit(2_000_000);

  @Test
  void theOptimaOfUnrelatedPartsAddUp() {
    Model model = new Model();
    List<LinearExpr> gains = new ArrayList<>();
    long best = 0;
    Random random = new Random(1);
    for (int part = 0; part < 60; part++) {
      long[] weights = random.longs(8, 5, 40).toArray();
      long[] values = random.longs(8, 5, 40).toArray();
      List<IntVar> taken = IntStream.range(0, 8).mapToObj(k -> model.boolVar("taken")).toList();
      model.require().atMost(LinearExpr.weightedSum(weights, taken), 70);
      gains.add(LinearExpr.weightedSum(values, taken));
      best +=
          IntStream.range(0, 256)
              .filter(set -> total(weights, set) <= 70)
              .mapToLong(set -> total(values, set))
              .max()
              .orElseThrow();
    }
    model.maximize(LinearExpr.sum(gains));

    Result result = Solver.solve(model, BRIEFLY);

    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(best, result.longObjective().orElseThrow());
  }

  @Test
  void aPartWithNoSolutionRefutesTheWholeAtOnce() {
    Model model = Projects.project(1, 500, 10, 9);
    model.minimizeMakespan();
    List<IntVar> pigeons =
        IntStream.range(0, 5).mapToObj(k -> model.intVar("p" + k, 0, 3)).toList();
    for (int k = 0; k < pigeons.size(); k++) {
      for (IntVar other : pigeons.subList(0, k)) {
        model.require().notEqual(pigeons.get(k), other);
      }
    }
    assertEquals(Status.INFEASIBLE, Solver.solve(model, BRIEFLY).status());
  }

  @ParameterizedTest
  @ValueSource(strings = {"unrelated", "count", "apart"})
  void aPackingKeepsItsPackerBesideASideConstraint(String side) {
    int[] weights = new Random(1).ints(1_500, 20, 70).toArray();
    Model model = new Model();
    List<IntVar> bins =
        IntStream.range(0, weights.length)
            .mapToObj(k -> model.intVar("b" + k, 1, weights.length))
            .toList();
    model.binPacking(bins, weights, 100);
    model.minimizeMaximum(bins);
    int plain = Solver.solve(model, BRIEFLY).objective().orElseThrow();
    switch (side) {
      case "unrelated" ->
          model.require().atMost(model.intVarOf("x", 1, 5).plus(model.boolVar("y")), 3);
      case "count" -> {
        IntVar count = model.intVar("count", 1, weights.length);
        model.define(count).maximum(bins);
        model.minimize(count);
      }
      default -> model.allDifferent(bins.subList(0, 5));
    }

    int cost = Solver.solve(model, BRIEFLY).objective().orElse(Integer.MAX_VALUE);

    assertTrue(cost <= 1.01 * plain, cost + " against " + plain);
  }

  private static long total(long[] amounts, int set) {
    return IntStream.range(0, amounts.length).mapToLong(k -> (set >> k & 1) * amounts[k]).sum();
  }
}
