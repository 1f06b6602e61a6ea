package dev.vicinity.filters.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Outcome;
import dev.vicinity.filters.internal.function.Extremum;
import dev.vicinity.filters.internal.function.Power;
import dev.vicinity.filters.internal.function.Product;
import dev.vicinity.filters.internal.function.Square;
import dev.vicinity.filters.internal.linear.Linear;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Each quick form of a constraint must reach the fixpoint of the general form, all along a search.
 */
class QuickFormsTest {
  private static final int SEEDS = 300;
  private static final int LOWEST = -4;
  private static final int HIGHEST = 20;

  @Test
  void anEquationThatMustHoldNarrowsAsAReifiedOne() {
    for (int seed = 0; seed < 3 * SEEDS; seed++) {
      Random random = new Random(seed);
      int size = seed % 3 == 0 ? 3 : 3 + random.nextInt(14);
      long[] factors = new long[size];
      int largest = seed % 2 == 0 ? 1 : 6;
      Arrays.setAll(factors, i -> (2 * random.nextInt(2) - 1) * (1 + random.nextInt(largest)));
      int[] terms = IntStream.range(0, size).toArray();
      long constant = Arrays.stream(factors).map(factor -> factor * random.nextInt(HIGHEST)).sum();
      assertAlike(
          seed,
          size,
          engine -> Linear.equal(engine, factors, terms, constant, engine.constant(1), 1),
          engine -> {
            int truth = engine.newVariable(0, 1);
            Linear.equal(engine, factors, terms, constant, truth, 1);
            engine.fix(truth, 1);
          });
    }
  }

  @Test
  void aSquareNarrowsAsAPower() {
    for (int seed = 0; seed < SEEDS; seed++) {
      assertAlike(
          seed,
          2,
          engine -> engine.postPropagator(new Square(0, engine.constant(2), 1)),
          engine -> engine.postPropagator(new Power(0, engine.constant(2), 1)));
    }
  }

  @Test
  void aProductNarrowsAsItsNegationDoes() {
    for (int seed = 0; seed < SEEDS; seed++) {
      assertAlike(
          seed,
          3,
          engine -> {
            engine.removeBelow(0, 1);
            engine.postPropagator(new Product(0, 1, 2));
          },
          engine -> {
            engine.removeBelow(0, 1);
            engine.postPropagator(new Product(negation(engine, 0), 1, negation(engine, 2)));
          });
    }
  }

  @Test
  void anExtremumOfTwoNarrowsAsOneOfMany() {
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      boolean greatest = seed % 2 == 0;
      assertAlike(
          seed,
          3,
          engine -> Extremum.post(engine, new int[] {0, 1}, 2, greatest),
          engine -> {
            int never = engine.constant(greatest ? LOWEST - 1 : HIGHEST + 1);
            Extremum.post(engine, new int[] {0, 1, never}, 2, greatest);
          });
    }
  }

  private static int negation(Engine engine, int variable) {
    int negated = engine.newVariable(-HIGHEST, -LOWEST);
    Linear.equal(
        engine, new long[] {1, 1}, new int[] {variable, negated}, 0, engine.constant(1), 1);
    return negated;
  }

  private static void assertAlike(
      int seed, int size, Consumer<Engine> quick, Consumer<Engine> general) {
    try (Engine one = new Engine();
        Engine other = new Engine()) {
      List<Engine> both = List.of(one, other);
      for (int i = 0; i < size; i++) {
        both.forEach(engine -> engine.newVariable(LOWEST, HIGHEST));
      }
      quick.accept(one);
      general.accept(other);
      Random random = new Random(~seed * 7919L);
      for (int step = 0; step < 80; step++) {
        Outcome outcome = other.propagate();
        assertEquals(outcome, one.propagate(), "seed " + seed);
        if (outcome == Outcome.CONSISTENT) {
          assertSameDomains(one.domains(), other.domains(), size, seed);
        } else if (one.depth() == 0) {
          return;
        }
        boolean back = outcome == Outcome.FAILED || random.nextInt(12) == 0;
        for (int pops = back ? 1 + random.nextInt(4) : 0; pops > 0 && one.depth() > 0; pops--) {
          both.forEach(Engine::pop);
        }
        both.forEach(Engine::push);
        both.forEach(change(random, one.domains(), random.nextInt(size)));
      }
    }
  }

  private static Consumer<Engine> change(Random random, Domains domains, int variable) {
    int value = random.nextInt(domains.min(variable), domains.max(variable) + 1);
    return switch (random.nextInt(5)) {
      case 0 -> engine -> engine.removeBelow(variable, value);
      case 1 -> engine -> engine.removeAbove(variable, value);
      case 2 -> engine -> engine.removeRange(variable, value, value + 2);
      default -> engine -> engine.fix(variable, value);
    };
  }

  private static void assertSameDomains(Domains quick, Domains general, int size, int seed) {
    for (int variable = 0; variable < size; variable++) {
      for (int value = LOWEST; value <= HIGHEST; value++) {
        assertTrue(
            quick.contains(variable, value) == general.contains(variable, value),
            () -> "seed " + seed);
      }
    }
  }
}
