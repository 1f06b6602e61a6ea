package dev.vicinity.solver;

import dev.vicinity.solver.internal.model.arithmetic.ChosenVariable;
import dev.vicinity.solver.internal.model.arithmetic.Extreme;
import dev.vicinity.solver.internal.model.arithmetic.Operation;
import dev.vicinity.solver.internal.model.arithmetic.TableEntry;
import dev.vicinity.solver.internal.model.globals.DistinctCount;
import java.util.List;

/**
 * Adds functions that each equal the result given to {@link Model#define}. A case in which a
 * function is undefined, such as a division by 0 or an index outside its array, is no solution.
 */
public final class Functions {
  private final Model model;
  private final int result;

  Functions(Model model, int result) {
    this.model = model;
    this.result = result;
  }

  /** The absolute value. */
  public void abs(IntVar x) {
    apply(Operation.Kind.ABS, x, x);
  }

  /** The product. */
  public void product(IntVar x, IntVar y) {
    apply(Operation.Kind.PRODUCT, x, y);
  }

  /** The quotient, rounded toward 0 like Java's {@code x / y}. */
  public void quotient(IntVar x, IntVar y) {
    apply(Operation.Kind.QUOTIENT, x, y);
  }

  /** The remainder, with the sign of x like Java's {@code x % y}. */
  public void remainder(IntVar x, IntVar y) {
    apply(Operation.Kind.REMAINDER, x, y);
  }

  /** The power. A negative exponent gives the quotient of 1 by the positive power, and 0⁰ is 1. */
  public void power(IntVar base, IntVar exponent) {
    apply(Operation.Kind.POWER, base, exponent);
  }

  /** The least of one or more variables. On Booleans this is "and". */
  public void minimum(List<IntVar> xs) {
    model.post(new Extreme(some("minimum", xs), result, false));
  }

  /** The greatest of one or more variables. On Booleans this is "or". */
  public void maximum(List<IntVar> xs) {
    model.post(new Extreme(some("maximum", xs), result, true));
  }

  /** The value at an index, where the first value has {@code firstIndex}. */
  public void element(IntVar index, int firstIndex, int[] values) {
    model.post(new TableEntry(model.indexOf(index), firstIndex, values.clone(), result));
  }

  /** The variable at an index, where the first variable has {@code firstIndex}. */
  public void element(IntVar index, int firstIndex, List<IntVar> variables) {
    model.post(
        new ChosenVariable(model.indexOf(index), firstIndex, model.indexes(variables), result));
  }

  /** The number of distinct values that some variables take, which is 0 if there are none. */
  public void distinctValues(List<IntVar> xs) {
    model.post(new DistinctCount(model.indexes(xs), result));
  }

  private void apply(Operation.Kind kind, IntVar x, IntVar y) {
    model.post(new Operation(kind, model.indexOf(x), model.indexOf(y), result));
  }

  private int[] some(String constraint, List<IntVar> variables) {
    if (variables.isEmpty()) {
      throw Model.refusal("constraint", constraint, "it needs at least one variable");
    }
    return model.indexes(variables);
  }
}
