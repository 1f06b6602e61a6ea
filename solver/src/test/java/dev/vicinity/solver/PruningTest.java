package dev.vicinity.solver;

import static dev.vicinity.solver.Comparison.AT_MOST;
import static dev.vicinity.solver.Comparison.EQUAL;
import static dev.vicinity.solver.Comparison.NOT_EQUAL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Outcome;
import dev.vicinity.solver.ArithmeticCase.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What propagation alone deduces from the relations and functions of a model. */
class PruningTest {
  private static final int MAX = Model.MAX_VALUE;

  private final Model model = new Model();
  private final IntVar truth = range(0, 1);

  @Test
  void aSumNarrowsBoundsAndAnOffsetCopiesHoles() {
    IntVar x = range(0, 9);
    IntVar y = range(1, 9);
    model.require().linear(new int[] {3, 2, 1}, List.of(x, y, x), AT_MOST, 13);
    IntVar holed = model.intVarOf("holed", 1, 2, 500);
    IntVar mirror = range(-MAX, MAX);
    model.require().linear(new int[] {2, 2}, List.of(holed, mirror), EQUAL, 20);
    IntVar other = range(0, 4);
    model.require().linear(new int[] {2, 1}, List.of(other, range(3, 3)), NOT_EQUAL, 7);
    assertDomains("0..2 | 1..6 | -490 8..9 | 0..1 3..4", post(), x, y, mirror, other);
  }

  @Test
  void holesDecideAReifiedEquality() {
    List<IntVar> pair = List.of(model.intVarOf("x", 1, 3, 5), model.intVarOf("y", 1, 3, 5));
    model.reify(truth).linear(new int[] {1, -1}, pair, EQUAL, 1);
    IntVar inside = range(0, 1);
    model.reify(inside).member(pair.get(0), 5, 9, 0, 1, 3, 3);
    assertDomains("0 | 1", post(), truth, inside);
  }

  @Test
  void aLongReifiedClausePropagatesEachWay() {
    List<IntVar> literals = IntStream.range(0, 20).mapToObj(i -> range(0, 1)).toList();
    model.reify(truth).clause(literals, List.of());
    Engine engine = post();
    for (IntVar last : literals) {
      engine.push();
      engine.fix(last.index, 1);
      assertDomains("1", engine, truth);
      engine.pop();
      engine.push();
      literals.stream().filter(b -> b.index != last.index).forEach(b -> engine.fix(b.index, 0));
      assertDomains("0..1", engine, last);
      engine.fix(truth.index, 1);
      assertDomains("1", engine, last);
      engine.pop();
    }
    engine.fix(truth.index, 0);
    assertDomains("0", engine, literals.get(7));
  }

  @Test
  void functionsNarrowTheirArguments() {
    IntVar[] x = IntStream.range(0, 6).mapToObj(i -> range(-MAX, MAX)).toArray(IntVar[]::new);
    model.define(range(3, 5)).abs(x[0]);
    model.define(range(10, 20)).product(x[1], range(-5, -4));
    model.define(range(3, 3)).quotient(x[2], range(10, 10));
    model.define(range(7, 7)).remainder(x[3], range(10, 10));
    model.define(range(-130, -20)).power(x[4], range(3, 3));
    model.define(range(1000, 5000)).power(range(2, 2), x[5]);
    assertDomains("-5..-3 3..5 | -5..-2 | 30..39 | 7..2147483637 | -5..-3 | 10..12", post(), x);
  }

  @Test
  void anElementKeepsOnlySupportedIndexes() {
    IntVar index = range(-MAX, MAX);
    IntVar value = range(0, 1000);
    model.define(value).element(index, 1, new int[] {900, -1, 7, 7, 2000});
    IntVar choice = range(0, 9);
    IntVar chosen = model.intVarOf("chosen", 0, 2, 4, 8);
    model.define(chosen).element(choice, 0, List.of(range(1, 2), range(3, 3), range(4, 5)));
    assertDomains("1 3..4 | 7 900 | 0 2 | 2 4", post(), index, value, choice, chosen);
  }

  @Test
  void theOnlyCandidateForAMaximumIsRaised() {
    IntVar top = range(6, 20);
    IntVar candidate = range(0, 9);
    model.define(top).maximum(List.of(range(0, 5), candidate, range(2, 4), candidate));
    assertDomains("6..9 | 6..9", post(), top, candidate);
  }

  @Test
  void aLargeMaximumCostsLittleForEachChange() {
    List<IntVar> ends = IntStream.range(0, 3200).mapToObj(i -> range(0, 1_000_000)).toList();
    IntVar top = range(0, MAX);
    model.define(top).maximum(ends);
    Engine engine = post();
    for (IntVar end : ends) {
      engine.push();
      engine.fix(end.index, end.index);
    }
    assertDomains("3200", engine, top);
    assertTrue(engine.statistics().work() < 20 * 3200, engine.statistics().work() + " work");
  }

  @Test
  void cyclesAndParityFailWithoutCrawling() {
    IntVar x = range(0, 20_000_000);
    IntVar y = range(0, 20_000_000);
    IntVar gap = range(0, 5);
    model.require().linear(new int[] {3, -3}, List.of(y, x), AT_MOST, 2);
    List<IntVar> switches = IntStream.range(0, 5).mapToObj(i -> range(0, 1)).toList();
    model.reify(switches.get(0)).linear(new int[] {1, -1}, List.of(x, y), AT_MOST, -1);
    model.reify(switches.get(1)).linear(new int[] {1, -1}, List.of(y, x), EQUAL, 1);
    model.reify(switches.get(2)).linear(new int[] {1, 1, -1}, List.of(x, gap, y), AT_MOST, -1);
    model.reify(switches.get(3)).linear(new int[] {1, -1, -1}, List.of(y, gap, x), EQUAL, 1);
    IntVar odd = switches.get(4);
    model.require().linear(new int[] {2, -2, 1}, List.of(x, range(0, MAX), odd), EQUAL, 0);
    Engine engine = post();
    for (IntVar on : switches) {
      engine.push();
      engine.fix(on.index, 1);
      assertEquals(Outcome.FAILED, engine.propagate(), "switch " + switches.indexOf(on));
      engine.pop();
    }
    assertDomains("0..20000000", engine, x);
  }

  @Test
  void aCycleThroughAnElementFailsWithoutCrawling() {
    IntVar x = range(0, 20_000_000);
    IntVar chosen = range(0, 20_000_000);
    model.define(chosen).element(truth, 0, List.of(x, range(0, 20_000_000)));
    model.require().linear(new int[] {1, -1}, List.of(chosen, x), AT_MOST, -1);
    Engine engine = post();
    engine.push();
    engine.fix(truth.index, 0);
    assertEquals(Outcome.FAILED, engine.propagate());
  }

  @Test
  void resourcesPushStartsEvenIfAnEndCanOverflow() {
    IntVar second = range(0, MAX);
    IntVar third = range(0, MAX);
    IntVar two = model.constant(2);
    model.cumulative(range(-9, 3)).add(range(0, 0), range(5, MAX), two).add(second, two, two);
    model.disjunctive().add(range(0, 0), range(4, 9)).add(third, range(1, MAX));
    Windows windows = Solver.propagate(model, SolveOptions.defaults());
    assertEquals(List.of(5, MAX), List.of(windows.min(second), windows.max(second)));
    assertEquals(List.of(4, MAX), List.of(windows.min(third), windows.max(third)));
  }

  @Test
  void wideFunctionsKeepAPlantedSolution() {
    for (long seed = 0; seed < 20_000; seed++) {
      Random random = new Random(seed);
      Kind kind =
          List.of(Kind.PRODUCT, Kind.QUOTIENT, Kind.REMAINDER, Kind.POWER).get((int) seed % 4);
      int x = random.nextInt() >> (1 + random.nextInt(31));
      int y = random.nextInt() >> (1 + random.nextInt(31));
      double z = ArithmeticCase.evaluate(kind, x, y);
      if (!(Math.abs(z) <= MAX)) {
        continue;
      }
      Model planted = new Model();
      int[] values = {x, y, (int) z};
      List<IntVar> around = new ArrayList<>();
      for (long value : values) {
        long low = Math.max(-MAX, value - (random.nextInt(MAX) >> random.nextInt(32)));
        long high = Math.min(MAX, value + (random.nextInt(MAX) >> random.nextInt(32)));
        around.add(planted.intVar("x", (int) low, (int) high));
      }
      ArithmeticCase.define(kind, planted.define(around.get(2)), around.get(0), around.get(1));
      Engine engine = post(planted);
      for (int i = 0; i < values.length; i++) {
        assertEquals(Outcome.CONSISTENT, engine.propagate(), "seed " + seed);
        assertTrue(engine.fix(i, values[i]), "seed " + seed);
      }
      assertEquals(Outcome.CONSISTENT, engine.propagate(), "seed " + seed);
    }
  }

  private IntVar range(int min, int max) {
    return model.intVar("x", min, max);
  }

  private Engine post() {
    return post(model);
  }

  /** An engine that gives up, after a count of polls, if propagation crawls. */
  private static Engine post(Model source) {
    AtomicInteger polls = new AtomicInteger();
    Engine engine =
        new Engine(
            EngineOptions.defaults()
                .withThreads(1)
                .withStop(() -> polls.incrementAndGet() > 20_000));
    for (int i = 0; i < source.columns.min.size(); i++) {
      engine.newVariable(source.columns.min.getInt(i), source.columns.max.getInt(i));
    }
    source.columns.constraints.forEach(constraint -> constraint.get().post(engine, id -> id));
    return engine;
  }

  private static void assertDomains(String expected, Engine engine, IntVar... variables) {
    assertEquals(Outcome.CONSISTENT, engine.propagate());
    Domains domains = engine.domains();
    StringJoiner all = new StringJoiner(" | ");
    for (IntVar variable : variables) {
      StringJoiner runs = new StringJoiner(" ");
      long low = domains.min(variable.index);
      while (low != Long.MAX_VALUE) {
        int high = domains.runEnd(variable.index, low);
        runs.add(low == high ? Long.toString(low) : low + ".." + high);
        low = domains.next(variable.index, high);
      }
      all.add(runs.toString());
    }
    assertEquals(expected, all.toString());
  }
}
