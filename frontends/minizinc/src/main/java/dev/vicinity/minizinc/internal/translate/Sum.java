package dev.vicinity.minizinc.internal.translate;

import dev.vicinity.minizinc.internal.read.Terms;
import dev.vicinity.minizinc.internal.read.Value;
import dev.vicinity.solver.Comparison;
import dev.vicinity.solver.IntVar;
import dev.vicinity.solver.Relations;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/** A linear expression to compare with 0. Its literals are added up, so they may have 64 bits. */
final class Sum {
  private final Arguments arguments;
  private final IntArrayList coefficients = new IntArrayList();
  private final List<IntVar> variables = new ArrayList<>();
  private long opposite;

  private Sum(Arguments arguments) {
    this.arguments = arguments;
  }

  /** The first argument minus the second. */
  static Sum difference(Arguments arguments) {
    return first(arguments).minus(1);
  }

  /** The first argument. */
  static Sum first(Arguments arguments) {
    return new Sum(arguments).plus(0);
  }

  /** The scalar product of the first two arguments, minus the third. */
  static Sum weighted(Arguments arguments) {
    long[] weights = arguments.literals(0);
    arguments.requireLength(1, weights.length);
    Terms terms = arguments.terms(1);
    Sum sum = new Sum(arguments);
    for (int i = 0; i < weights.length; i++) {
      sum.add(weights[i], terms.get(i));
    }
    return sum.minus(2);
  }

  Sum plus(int position) {
    return add(1, arguments.term(position));
  }

  Sum minus(int position) {
    return add(-1, arguments.term(position));
  }

  Sum shifted(int constant) {
    return add(1, new Value.Literal(constant));
  }

  void post(Relations relations, Comparison comparison) {
    relations.linear(coefficients.toIntArray(), variables, comparison, opposite);
  }

  private Sum add(long coefficient, Value term) {
    if (term instanceof Value.Literal literal) {
      return addProduct(coefficient, literal.value());
    }
    IntVar variable = arguments.variableOf(term);
    if (variable.min() == variable.max()) {
      return addProduct(coefficient, variable.min());
    }
    coefficients.add(arguments.withinLimit(coefficient));
    variables.add(variable);
    return this;
  }

  private Sum addProduct(long coefficient, long value) {
    try {
      opposite = Math.subtractExact(opposite, Math.multiplyExact(coefficient, value));
    } catch (ArithmeticException overflow) {
      throw arguments.error("the sum of its constants does not fit in 64 bits");
    }
    return this;
  }
}
