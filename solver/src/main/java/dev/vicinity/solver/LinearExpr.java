package dev.vicinity.solver;

import java.util.Arrays;
import java.util.List;

/**
 * A sum of variables, each times a coefficient, plus a constant. A variable is one by itself.
 * Expressions are immutable, and building one takes time in proportion to its own arguments.
 *
 * <p>Coefficients and constants have 64 bits. A model refuses an expression in which one of them
 * comes to more than 2⁶² in magnitude.
 */
public sealed interface LinearExpr permits IntVar, LinearSum {
  /** The sum of some expressions. That of none is 0. */
  static LinearExpr sum(List<? extends LinearExpr> terms) {
    long[] ones = new long[terms.size()];
    Arrays.fill(ones, 1);
    return new LinearSum(ones, terms, 0);
  }

  /** The sum of each coefficient times its expression. */
  static LinearExpr weightedSum(long[] coefficients, List<? extends LinearExpr> terms) {
    Model.requireCount("weightedSum", "coefficients", coefficients.length, terms.size());
    return new LinearSum(coefficients.clone(), terms, 0);
  }

  /** This plus another expression. */
  default LinearExpr plus(LinearExpr other) {
    return new LinearSum(new long[] {1, 1}, List.of(this, other), 0);
  }

  /** This plus a constant. */
  default LinearExpr plus(long constant) {
    return new LinearSum(new long[] {1}, List.of(this), constant);
  }

  /** This minus another expression. */
  default LinearExpr minus(LinearExpr other) {
    return new LinearSum(new long[] {1, -1}, List.of(this, other), 0);
  }

  /** This minus a constant. */
  default LinearExpr minus(long constant) {
    return minus(new LinearSum(new long[0], List.of(), constant));
  }

  /** This times a constant. */
  default LinearExpr times(long factor) {
    return new LinearSum(new long[] {factor}, List.of(this), 0);
  }
}
