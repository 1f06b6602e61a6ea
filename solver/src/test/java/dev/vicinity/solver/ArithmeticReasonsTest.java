package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Cause;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Outcome;
import dev.vicinity.filters.internal.function.Lookup;
import dev.vicinity.filters.internal.horizon.Clipping;
import dev.vicinity.filters.internal.horizon.LastInstant;
import dev.vicinity.filters.internal.linear.Linear;
import dev.vicinity.solver.ArithmeticCase.Kind;
import dev.vicinity.testkit.Harness;
import dev.vicinity.testkit.Instance;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The harness checks that the reasons are right, and the examples that they are tight. */
class ArithmeticReasonsTest {
  private static final int CASES = Integer.getInteger("vicinity.cases", 400) / 16;
  private static final int MAX = Model.MAX_VALUE;
  private static final List<Kind> KINDS = List.copyOf(EnumSet.range(Kind.LINEAR, Kind.SELECTION));

  @Test
  void eachConstraintHasRightReasons() {
    for (Kind kind : KINDS) {
      assertTrue(Harness.check(0, CASES, random -> instance(random, kind)) > 0, kind.name());
    }
  }

  @Test
  void constraintsThatShareVariablesHaveRightReasons() {
    assertTrue(
        Harness.check(
                0,
                3 * CASES,
                random ->
                    instance(
                        random,
                        random.ints(3, 0, KINDS.size()).mapToObj(KINDS::get).toArray(Kind[]::new)))
            > 0);
  }

  @Test
  void aClippedDurationHasRightReasons() {
    int[][] domains = {{MAX - 4, MAX - 2, MAX - 1, MAX}, {0, 1, 2, 3, 5}, {0, 1, 2, 3, 4}};
    Instance instance =
        Instance.of(
            domains,
            x -> x[2] == Math.min(x[1], MAX - x[0]),
            (engine, x) -> {
              engine.postPropagator(new Clipping(x[0], x[1], x[2]));
              return List.of();
            });
    assertTrue(Harness.check(0, 4, random -> instance) > 0);
  }

  @Test
  void theLastInstantHasRightReasons() {
    int[] starts = {MAX - 1, MAX};
    int[][] domains = {starts, {1, 2}, {1, 2}, {0, 1}, starts, {0, 2}, {1}, {0, 1}, {1, 2}};
    for (boolean strict : new boolean[] {false, true}) {
      Instance instance =
          Instance.of(
              domains,
              x ->
                  loadAtTheEnd(x, 0) + loadAtTheEnd(x, 4) <= x[8]
                      && !(strict
                          && x[3] + x[7] == 2
                          && x[0] != x[4]
                          && loadAtTheEnd(x, x[0] < x[4] ? 0 : 4) > 0),
              (engine, x) -> {
                engine.postPropagator(new LastInstant(Arrays.copyOf(x, 8), x[8], strict));
                return List.of();
              });
      assertTrue(Harness.check(0, 2, random -> instance.notMonotone()) > 0);
    }
  }

  @Test
  void aSumSpendsItsSlackOnDroppingTheLatestTerms() {
    try (Engine engine = new Engine(EngineOptions.defaults().withExplanations(true))) {
      int[] x = IntStream.range(0, 4).map(i -> engine.newVariable(0, 9)).toArray();
      Linear.atMost(engine, new long[] {1, 1, 1, 1}, x, 12, engine.constant(1));
      engine.push();
      engine.removeAbove(x[0], 8);
      engine.removeBelow(x[0], 7);
      engine.removeBelow(x[1], 7);
      engine.removeBelow(x[2], 1);
      assertEquals(Outcome.FAILED, engine.propagate());
      assertEquals(List.of(raised(x[0], 7), raised(x[1], 7)), changes(engine.whyFailed()));
    }
  }

  @Test
  void aBoundOfAnElementRestsOnlyOnThePositionsBeyondIt() {
    try (Engine engine = new Engine(EngineOptions.defaults().withExplanations(true))) {
      int index = engine.newVariable(0, 5);
      int result = engine.newVariable(0, 9);
      engine.postPropagator(new Lookup(index, 0, new int[] {1, 2, 5, 7, 8, 9}, result));
      engine.push();
      engine.remove(index, 3);
      engine.removeAbove(index, 4);
      engine.removeBelow(index, 2);
      engine.propagate();
      assertEquals(5, engine.domains().min(result));
      assertEquals(List.of(raised(index, 2)), changes(engine.whyMin(result)));
    }
  }

  private static Cause raised(int variable, int min) {
    return new Cause.Change(variable, Long.MIN_VALUE, min - 1, 1);
  }

  private static List<Cause> changes(List<Cause> causes) {
    return causes.stream().filter(Cause.Change.class::isInstance).toList();
  }

  private static int loadAtTheEnd(int[] x, int task) {
    return x[task + 3] == 1 && (long) x[task] + x[task + 1] > MAX ? x[task + 2] : 0;
  }

  private static Instance instance(RandomGenerator random, Kind... kinds) {
    ArithmeticCase sample = new ArithmeticCase(random.nextLong(), 300);
    Arrays.stream(kinds).forEach(sample::add);
    var constraints = new Snapshot(sample.model).problem().constraints;
    return Instance.of(
            sample.domains(),
            sample::holds,
            (engine, x) -> {
              constraints.forEach(constraint -> constraint.post(engine, variable -> x[variable]));
              return List.of();
            })
        .notMonotone()
        .describedAs(Arrays.toString(kinds));
  }
}
