package dev.vicinity.solver;

import dev.vicinity.solver.internal.model.arithmetic.Disjunction;
import dev.vicinity.solver.internal.model.arithmetic.InRanges;
import dev.vicinity.solver.internal.model.arithmetic.OddCount;
import dev.vicinity.solver.internal.model.arithmetic.WeightedSum;
import java.util.List;

/**
 * Adds relations that must hold ({@link Model#require}), or that each hold exactly when a Boolean
 * is 1 ({@link Model#reify}). A Boolean is a variable within 0..1. Any variable may be a constant,
 * or be given twice.
 */
public final class Relations {
  private final Model model;
  private final int truth;

  Relations(Model model, int truth) {
    this.model = model;
    this.truth = truth;
  }

  /** The sum of each coefficient times its variable compares with a constant. Nothing overflows. */
  public void linear(
      int[] coefficients, List<IntVar> variables, Comparison comparison, long constant) {
    Model.requireCount("linear", "coefficients", coefficients.length, variables.size());
    WeightedSum.Kind kind =
        switch (comparison) {
          case EQUAL -> WeightedSum.Kind.EQUAL;
          case NOT_EQUAL -> WeightedSum.Kind.NOT_EQUAL;
          case AT_MOST -> WeightedSum.Kind.AT_MOST;
        };
    model.post(
        new WeightedSum(coefficients.clone(), model.indexes(variables), kind, constant, truth));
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

  private int[] booleans(String constraint, List<IntVar> variables) {
    variables.forEach(variable -> model.booleanIndex(constraint, variable));
    return model.indexes(variables);
  }
}
