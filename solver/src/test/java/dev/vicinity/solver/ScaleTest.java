package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.solver.SmallCase.Goal;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ScaleTest {
  private static final int HUGE = 100_000_000;
  private static final int BILLION = 1_000_000_000;

  private static Result solve(Model model, Search search) {
    return Solver.solve(model, SolveOptions.defaults().withSearch(search).withWorkLimit(3_000_000));
  }

  @ParameterizedTest
  @EnumSource
  void multiplyingEveryTimeMultipliesTheAnswerAndKeepsTheTreeSmall(Search search) {
    for (long seed = 0; seed < 500; seed++) {
      SmallCase sample = new SmallCase(seed, false);
      Result small = solve(sample.build(1, 0).model(), search);
      Result large = solve(sample.build(HUGE, 0).model(), search);
      int scale = sample.goal == Goal.MAKESPAN ? HUGE : 1;
      assertEquals(small.status(), large.status(), "seed " + seed);
      assertEquals(
          small.objective().orElse(0) * scale, large.objective().orElse(0), "seed " + seed);
      assertTrue(large.statistics().nodes() <= 2 * small.statistics().nodes() + 20, "seed " + seed);
    }
  }

  @ParameterizedTest
  @EnumSource
  void longDurationsWithNoCommonDivisorAreProvedOptimalInFewNodes(Search search) {
    for (long seed = 0; seed < 40; seed++) {
      Model model = Projects.project(seed, 6, HUGE, 1000);
      model.minimizeMakespan();
      Result result = solve(model, search);
      assertEquals(Status.OPTIMAL, result.status(), "seed " + seed);
      assertTrue(result.statistics().nodes() < 50_000, "seed " + seed);

      // Six jitters total less than a unit, so the whole units are the optimum without them.
      Model plain = Projects.project(seed, 6, 1, 0);
      plain.minimizeMakespan();
      int units = solve(plain, Search.INPUT_ORDER).objective().orElseThrow();
      assertEquals(units, result.objective().orElseThrow() / HUGE, "seed " + seed);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aStartIsSkippedToItsLeastWorkableValueWhereOnlySearchRefutesTheRest(Search search) {
    Model model = new Model();
    Resource oven = model.resource("oven", 1);
    Task late = model.task("late", 3 * HUGE + 1).uses(oven, 1);
    List.of(1, 2, 4).forEach(k -> model.task("t", HUGE + k).uses(oven, 1).deadline(4 * HUGE));
    assertEquals(3 * HUGE + 7, solve(model, search).start(late));
  }

  @ParameterizedTest
  @EnumSource
  void workThatCannotEndWithinTheLimitIsRefusedAndNotCalledInfeasible(Search search) {
    Model model = new Model();
    Resource oven = model.resource("oven", 1);
    List.of(1, 2, 3).forEach(k -> model.task("t" + k, BILLION + k).uses(oven, 1));
    assertThrows(ModelException.class, () -> solve(model, search));
    model.minimizeMakespan();
    String message = assertThrows(ModelException.class, () -> solve(model, search)).getMessage();
    assertTrue(message.contains("2,147,483,646"), message);
  }

  @ParameterizedTest
  @EnumSource
  void aPeakThatOnlyTheLimitKeepsHighIsNotCalledOptimal(Search search) {
    Model model = new Model();
    Resource power = model.resource("power");
    List.of(1, 2, 3).forEach(k -> model.task("t" + k, BILLION + k).uses(power, 1));
    model.minimizePeak(power);
    Result result = solve(model, search);
    assertEquals(Status.FEASIBLE, result.status());
    assertEquals(2, result.objective().orElseThrow());
    assertEquals(1, result.bound().orElseThrow());
  }

  @ParameterizedTest
  @EnumSource
  void theLargestDemandsAndDurationsDoNotOverflow(Search search) {
    Model model = new Model();
    Resource power = model.resource("power");
    for (int k = 0; k < 2; k++) {
      model.task("t", Model.MAX_VALUE).uses(power, Model.MAX_VALUE).release(-Model.MAX_VALUE);
    }
    model.minimizeMakespan();
    Result result = solve(model, search);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(Model.MAX_VALUE, result.objective().orElseThrow());
  }

  @ParameterizedTest
  @EnumSource
  void aHundredThousandLevelsNeedNoDeepStack(Search search) {
    assertEquals(Status.FEASIBLE, solve(Projects.line(1, 100_000, 150), search).status());
  }
}
