package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class LinearExprTest {
  private static final int VARIABLES = 4;
  private static final int WIDTH = 3;
  private static final SolveOptions OPTIONS =
      SolveOptions.defaults().withThreads(1).withWorkLimit(5_000_000);

  /** An expression, and the same as a plain function. */
  private record Sum(LinearExpr expression, ToLongFunction<int[]> value) {}

  @Test
  void relationsAndObjectivesOf64BitsHaveTheOptimumOfBruteForce() {
    int wide = 0;
    for (long seed = 0; seed < 600; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Model model = new Model();
      int[] low = random.ints(VARIABLES, -3, 3).toArray();
      low[0] = 0;
      List<IntVar> xs = new ArrayList<>(List.of(model.boolVar("b")));
      for (int i = 1; i < VARIABLES; i++) {
        xs.add(model.intVar("x" + i, low[i], low[i] + WIDTH - 1));
      }
      Predicate<int[]> holds = x -> x[0] <= 1;
      for (int i = random.nextInt(4); i > 0; i--) {
        holds = holds.and(relate(model, xs, random));
      }
      Sum goal = draw(xs, random);
      boolean maximises = random.nextBoolean();
      if (maximises) {
        model.maximize(goal.expression);
      } else {
        model.minimize(goal.expression);
      }
      LongStream values =
          IntStream.range(0, (int) Math.pow(WIDTH, VARIABLES))
              .mapToObj(
                  code ->
                      IntStream.range(0, VARIABLES)
                          .map(i -> low[i] + code / (int) Math.pow(WIDTH, i) % WIDTH)
                          .toArray())
              .filter(holds)
              .mapToLong(goal.value);
      OptionalLong best = maximises ? values.max() : values.min();
      wide += Math.abs(best.orElse(0)) > Integer.MAX_VALUE ? 1 : 0;
      for (Search search : List.of(Search.AUTO, Search.INPUT_ORDER)) {
        Result result = Solver.solve(model, OPTIONS.withSearch(search));
        assertEquals(
            best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status(), "seed " + seed);
        assertEquals(best, result.longObjective(), "seed " + seed);
        assertEquals(best, result.longBound(), "seed " + seed);
      }
    }
    assertTrue(wide > 100, wide + " optima need 64 bits");
  }

  @Test
  void aWideMaximumIsNotClimbedStepByStep() {
    Model model = new Model();
    IntVar small = model.intVar("small", 0, 2_000_000_000);
    IntVar large = model.intVar("large", 0, 2_000_000_000);
    model.require().atMost(small.plus(large), 2_000_000_000);
    model.maximize(small.times(1000).plus(large.times(3000)));
    Result result = Solver.solve(model, OPTIONS);
    assertEquals(6_000_000_000_000L, result.longObjective().orElseThrow());
    String message = assertThrows(ArithmeticException.class, result::objective).getMessage();
    assertEquals("6000000000000 does not fit an int; call longObjective()", message);
  }

  @Test
  void exactlyOneChoosesTheBestOfALongChainOfSums() {
    Model model = new Model();
    List<IntVar> chosen = IntStream.range(0, 200).mapToObj(i -> model.boolVar("c" + i)).toList();
    LinearExpr price = model.constant(7);
    for (int i = 0; i < 100_000; i++) {
      price = price.plus(chosen.get(i % 200).times(1 + Math.abs(i % 200 - 60)));
    }
    model.require().exactlyOne(chosen);
    model.minimize(price);
    Result result = Solver.solve(model, OPTIONS);
    assertEquals("OPTIMAL 507", result.toString());
    assertEquals(1, result.value(chosen.get(60)));
  }

  @Test
  void whatCannotFit64BitsIsRefused() {
    Model model = new Model();
    IntVar x = model.intVar("x", 0, 1 << 30);
    assertThrows(ModelException.class, () -> model.minimize(x.times(1L << 33)));
    assertThrows(
        ModelException.class, () -> model.require().equal(x.times(1L << 40).times(1L << 40), 0));
    assertThrows(ModelException.class, () -> new Model().maximize(x));
  }

  private static Predicate<int[]> relate(Model model, List<IntVar> xs, SplittableRandom random) {
    Sum left = draw(xs, random);
    Sum right = draw(xs, random);
    int mode = random.nextInt(3);
    Relations relations =
        mode == 0 ? model.require() : mode == 1 ? model.onlyIf(xs.get(0)) : model.reify(xs.get(0));
    int kind = random.nextInt(4);
    switch (kind) {
      case 0 -> relations.atMost(left.expression, right.expression);
      case 1 -> relations.atLeast(left.expression.minus(right.expression), 0);
      case 2 -> relations.equal(left.expression, right.expression);
      default -> relations.notEqual(left.expression.minus(right.expression).plus(5), 5);
    }
    return x -> {
      int sign = Long.compare(left.value.applyAsLong(x), right.value.applyAsLong(x));
      boolean met = new boolean[] {sign <= 0, sign >= 0, sign == 0, sign != 0}[kind];
      return mode == 0 || x[0] == 1 ? met : mode == 1 || !met;
    };
  }

  private static Sum draw(List<IntVar> xs, SplittableRandom random) {
    int[] picks = random.ints(random.nextInt(4), 0, VARIABLES).toArray();
    long scale = random.nextBoolean() ? 1 : 1L << 40;
    long[] weights =
        random.longs(picks.length, -2, 3).map(w -> w * scale + random.nextInt(2)).toArray();
    long constant = random.nextLong(-2, 3) * scale;
    return new Sum(
        LinearExpr.weightedSum(weights, Arrays.stream(picks).mapToObj(xs::get).toList())
            .minus(constant),
        x ->
            IntStream.range(0, picks.length).mapToLong(i -> weights[i] * x[picks[i]]).sum()
                - constant);
  }
}
