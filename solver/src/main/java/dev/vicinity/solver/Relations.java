package dev.vicinity.solver;

import dev.vicinity.solver.internal.model.arithmetic.Disjunction;
import dev.vicinity.solver.internal.model.arithmetic.InRanges;
import dev.vicinity.solver.internal.model.arithmetic.OddCount;
import dev.vicinity.solver.internal.model.arithmetic.Relation;
import dev.vicinity.solver.internal.model.arithmetic.WeightedSum;
import java.util.Arrays;
import java.util.List;

/**
 * Adds relations that must hold ({@link Model#require}), that must hold if a Boolean is 1 ({@link
 * Model#onlyIf}), or that each hold exactly when it is 1 ({@link Model#reify}). A Boolean is a
 * variable within 0..1. Any variable may be a constant, or be given twice. Sums never overflow.
 */
public final class Relations {
  private final Model model;
  private final Relation.Truth truth;

  Relations(Model model, Relation.Truth truth) {
    this.model = model;
    this.truth = truth;
  }

  /** An expression is no greater than a constant. */
  public void atMost(LinearExpr expression, long most) {
    compareWithZero(expression.minus(most), WeightedSum.Kind.AT_MOST);
  }

  /** One expression is no greater than another. */
  public void atMost(LinearExpr expression, LinearExpr most) {
    compareWithZero(expression.minus(most), WeightedSum.Kind.AT_MOST);
  }

  /** An expression is no less than a constant. */
  public void atLeast(LinearExpr expression, long least) {
    compareWithZero(expression.minus(least).times(-1), WeightedSum.Kind.AT_MOST);
  }

  /** One expression is no less than another. */
  public void atLeast(LinearExpr expression, LinearExpr least) {
    atMost(least, expression);
  }

  /** An expression equals a constant. */
  public void equal(LinearExpr expression, long value) {
    compareWithZero(expression.minus(value), WeightedSum.Kind.EQUAL);
  }

  /** Two expressions are equal. */
  public void equal(LinearExpr expression, LinearExpr other) {
    compareWithZero(expression.minus(other), WeightedSum.Kind.EQUAL);
  }

  /** An expression differs from a constant. */
  public void notEqual(LinearExpr expression, long value) {
    compareWithZero(expression.minus(value), WeightedSum.Kind.NOT_EQUAL);
  }

  /** Two expressions differ. */
  public void notEqual(LinearExpr expression, LinearExpr other) {
    compareWithZero(expression.minus(other), WeightedSum.Kind.NOT_EQUAL);
  }

  /** Exactly one of some Booleans is 1. */
  public void exactlyOne(List<IntVar> booleans) {
    booleans("exactlyOne", booleans);
    equal(LinearExpr.sum(booleans), 1);
  }

  /** The sum of each coefficient times its variable compares with a constant. */
  public void linear(
      int[] coefficients, List<IntVar> variables, Comparison comparison, long constant) {
    Model.requireCount("linear", "coefficients", coefficients.length, variables.size());
    WeightedSum.Kind kind =
        switch (comparison) {
          case EQUAL -> WeightedSum.Kind.EQUAL;
          case NOT_EQUAL -> WeightedSum.Kind.NOT_EQUAL;
          case AT_MOST -> WeightedSum.Kind.AT_MOST;
        };
    long[] wide = new long[coefficients.length];
    Arrays.setAll(wide, i -> coefficients[i]);
    model.post(new WeightedSum(wide, model.indexes(variables), kind, constant, truth));
  }

  /**
   * A variable lies in one of some ranges, given as low, high, low, high and so on. The ranges are
   * closed and in any order. One whose low end is above its high end is empty.
   */
  public void member(IntVar variable, int... ranges) {
    if (ranges.length % 2 != 0) {
      throw Model.refusal("constraint", "member", "its last range has no high end");
    }
    model.post(new InRanges(model.indexOf(variable), ranges.clone(), truth));
  }

  /** Some positive Boolean is 1, or some negative one is 0. */
  public void clause(List<IntVar> positive, List<IntVar> negative) {
    model.post(new Disjunction(booleans("clause", positive), booleans("clause", negative), truth));
  }

  /** An odd number of some Booleans are 1. */
  public void odd(List<IntVar> booleans) {
    model.post(new OddCount(booleans("odd", booleans), truth));
  }

  private void compareWithZero(LinearExpr expression, WeightedSum.Kind kind) {
    LinearSum.Flat sum = LinearSum.flatten(expression, model);
    model.post(
        new WeightedSum(
            sum.coefficients().toLongArray(),
            sum.variables().toIntArray(),
            kind,
            -sum.constant(),
            truth));
  }

  private int[] booleans(String constraint, List<IntVar> variables) {
    variables.forEach(variable -> model.booleanIndex(constraint, variable));
    return model.indexes(variables);
  }
}
