package dev.vicinity.filters.internal.linear;

import dev.vicinity.engine.Reason;
import dev.vicinity.filters.internal.Supposed;
import java.util.Arrays;

/**
 * The reason why a weighted sum is too large. What it has to spare goes on dropping terms, and then
 * on weakening those that are left, in both cases from the latest change back.
 */
final class Excess {
  private Excess() {}

  /**
   * States why {@code sign · Σ coefficient · variable > most} in the {@link Supposed} domains, or
   * nothing if it is not so. The sum must fit in 64 bits.
   */
  static boolean explain(Reason reason, long[] coefficients, int[] variables, int sign, long most) {
    long spare = -most - 1;
    // The terms that cost a fact, and for each the bound of its variable or of the negation.
    int[] terms = new int[variables.length];
    int[] bounds = new int[variables.length];
    int count = 0;
    for (int i = 0; i < variables.length; i++) {
      long factor = sign * coefficients[i];
      int variable = variables[i];
      int bound = factor > 0 ? Supposed.min(reason, variable) : -Supposed.max(reason, variable);
      spare += Math.abs(factor) * bound;
      if (factor != 0 && bound > free(reason, variable, factor > 0)) {
        bounds[i] = bound;
        terms[count++] = i;
      }
    }
    if (spare < 0) {
      return false;
    }
    if (spare > 0 && count > 1) {
      sortByAge(reason, coefficients, variables, sign, bounds, terms, count);
    }
    for (int k = count - 1; k >= 0 && spare > 0; k--) {
      int i = terms[k];
      long gain = bounds[i] - free(reason, variables[i], sign * coefficients[i] > 0);
      if (gain <= spare / Math.abs(coefficients[i])) {
        spare -= gain * Math.abs(coefficients[i]);
        terms[k] = -1;
      }
    }
    for (int k = count - 1; k >= 0; k--) {
      int i = terms[k];
      if (i >= 0) {
        long steps = spare == 0 ? 0 : spare / Math.abs(coefficients[i]);
        spare -= steps * Math.abs(coefficients[i]);
        if (sign * coefficients[i] > 0) {
          reason.atLeast(variables[i], bounds[i] - steps);
        } else {
          reason.atMost(variables[i], steps - bounds[i]);
        }
      }
    }
    return true;
  }

  /** The greatest bound of a variable, or of its negation, that needs no fact. */
  private static long free(Reason reason, int variable, boolean rising) {
    boolean supposed = variable == reason.variable();
    return rising
        ? Math.max(reason.firstMin(variable), supposed ? reason.from() : Long.MIN_VALUE)
        : -Math.min(reason.firstMax(variable), supposed ? reason.to() : Long.MAX_VALUE);
  }

  private static void sortByAge(
      Reason reason,
      long[] coefficients,
      int[] variables,
      int sign,
      int[] bounds,
      int[] terms,
      int count) {
    long[] keys = new long[count];
    for (int k = 0; k < count; k++) {
      int i = terms[k];
      long since =
          sign * coefficients[i] > 0
              ? reason.sinceAtLeast(variables[i], bounds[i])
              : reason.sinceAtMost(variables[i], -bounds[i]);
      keys[k] = since << Integer.SIZE | i;
    }
    Arrays.sort(keys);
    for (int k = 0; k < count; k++) {
      terms[k] = (int) keys[k];
    }
  }
}
