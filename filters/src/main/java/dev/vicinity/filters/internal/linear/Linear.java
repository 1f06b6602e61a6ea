package dev.vicinity.filters.internal.linear;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.internal.Engines;
import dev.vicinity.engine.internal.Learning;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Optional;

/** Posts a linear constraint as the cheapest propagators that can enforce it. */
public final class Linear {
  /** Over domains no wider than this, a crawl is over too soon to be worth an arc. */
  public static final int NARROW = 1024;

  private Linear() {}

  /** Posts that a weighted sum is at most a constant exactly when a 0/1 variable is 1. */
  public static void atMost(
      Engine engine, long[] coefficients, int[] variables, long constant, int truth) {
    Domains domains = engine.domains();
    Sum given = Sum.of(domains, coefficients, variables, constant);
    Sum sum = given.over(domains, given.divisor(domains, false));
    int[] terms = sum.variables;
    if (sum.wide || sum.size() == 0) {
      engine.postPropagator(new Inequality(sum, truth));
    } else if (sum.size() == 1) {
      boolean rising = sum.coefficients[0] > 0;
      long bound = rising ? sum.constant : -sum.constant - 1;
      engine.postPropagator(new Threshold(terms[0], bound, truth, rising ? 1 : 0));
    } else if (sum.size() == 2 && sum.coefficients[0] == -sum.coefficients[1]) {
      int plus = sum.coefficients[0] > 0 ? 0 : 1;
      difference(engine, terms[plus], -sum.constant, terms[1 - plus], truth);
    } else {
      engine.postPropagator(
          domains.min(truth) == 1 && sum.size() <= 3
              ? new ShortInequality(sum)
              : new Inequality(sum, truth));
      Shortcut.post(engine, sum, 1, 0, truth, 1);
      Shortcut.post(engine, sum, -1, -1, truth, 0);
    }
  }

  /** Posts that a weighted sum equals a constant exactly when a 0/1 variable has a value. */
  public static void equal(
      Engine engine, long[] coefficients, int[] variables, long constant, int truth, int when) {
    Domains domains = engine.domains();
    Sum given = Sum.of(domains, coefficients, variables, constant);
    long divisor = given.divisor(domains, false);
    if (given.constant % divisor != 0) {
      engine.fix(truth, 1 - when);
      return;
    }
    Sum sum = given.over(domains, divisor);
    int[] terms = sum.variables;
    long[] factors = sum.coefficients;
    boolean simple = !sum.wide && sum.hasUnitCoefficients();
    if (simple && sum.size() == 1) {
      engine.postPropagator(new ValueTest(terms[0], factors[0] * sum.constant, truth, when));
    } else if (simple && sum.size() == 2) {
      int sign = factors[0] == factors[1] ? -1 : 1;
      engine.postPropagator(
          new Offset(terms[0], sign, terms[1], factors[0] * sum.constant, truth, when));
    } else if (sum.wide || domains.contains(truth, 1 - when)) {
      engine.postPropagator(new Equation(sum, truth, when));
    } else if (Addition.suits(sum)) {
      engine.postPropagator(Addition.of(sum));
    } else {
      engine.postPropagator(new Balance(new Equation(sum, truth, when), engine.trail()));
    }
    Shortcut.post(engine, sum, 1, 0, truth, when);
    Shortcut.post(engine, sum, -1, 0, truth, when);
  }

  /**
   * The positions of the added and of the subtracted term, if exactly two are wider than {@link
   * #NARROW} and their coefficients are opposite. Otherwise none.
   */
  public static int[] wideDifference(Domains domains, long[] coefficients, int[] variables) {
    int plus = -1;
    int minus = -1;
    for (int i = 0; i < variables.length; i++) {
      if ((long) domains.max(variables[i]) - domains.min(variables[i]) > NARROW) {
        if ((coefficients[i] > 0 ? plus : minus) >= 0) {
          return IntArrays.EMPTY_ARRAY;
        }
        plus = coefficients[i] > 0 ? i : plus;
        minus = coefficients[i] > 0 ? minus : i;
      }
    }
    return plus >= 0 && minus >= 0 && coefficients[plus] == -coefficients[minus]
        ? new int[] {plus, minus}
        : IntArrays.EMPTY_ARRAY;
  }

  /** A search that learns is served best by two orders, which the precedences explain. */
  private static void difference(Engine engine, int before, long lag, int after, int truth) {
    Optional<Learning> learning = Engines.learningOf(engine);
    if (engine.domains().min(truth) == 1) {
      engine.postPrecedence(before, lag, after);
    } else if (learning.isPresent() && Math.abs(lag) < Domains.LIMIT) {
      learning.get().order(truth, 1, before, (int) lag, after);
      learning.get().order(truth, 0, after, 1 - (int) lag, before);
    } else {
      engine.postPropagator(new Difference(before, lag, after, truth));
    }
  }
}
