package dev.vicinity.minizinc.internal.translate;

import dev.vicinity.minizinc.internal.bounds.Interval;
import dev.vicinity.minizinc.internal.read.Ranges;
import dev.vicinity.solver.Comparison;
import dev.vicinity.solver.IntVar;
import dev.vicinity.solver.LinearExpr;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.Relations;
import dev.vicinity.solver.Result;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A constant plus a weighted sum of the model's variables, built up in place. A coefficient or a
 * constant that passes 64 bits throws an ArithmeticException.
 */
final class Sum {
  private final LongArrayList coefficients = new LongArrayList(4);
  private final List<IntVar> variables = new ArrayList<>(4);
  private long constant;

  /**
   * Makes new variables that together take each value of a bounded range once: an offset and one
   * variable if the range is short, and else a high and a low digit. Their least values give the
   * low end of the range for a sign of 1, and the high end for -1.
   */
  static Sum spanning(Model model, String name, Interval range, int sign) {
    long span = Math.subtractExact(range.high(), range.low());
    Sum sum = new Sum().plus(sign > 0 ? range.low() : range.high());
    if (span <= Model.MAX_VALUE) {
      return sum.add(sign, model.intVar(name, 0, (int) span));
    }
    long base = Math.min((long) Math.sqrt((double) span) + 1, Model.MAX_VALUE);
    sum.add(sign * base, model.intVar(name, 0, Math.toIntExact(span / base + 1) - 1));
    sum.add(sign, model.intVar(name, 0, (int) base - 1));
    sum.confine(model.require(), range);
    return sum;
  }

  /**
   * Like {@link #spanning}, for the few values of a set that lie within a range. One variable
   * counts through the values, and a Boolean for each gap adds its width once the count has passed
   * it.
   */
  static Sum counting(Model model, String name, Ranges set, Interval range, int sign) {
    List<Interval> parts = new ArrayList<>();
    long[] ends = set.ends();
    long count = 0;
    for (int i = 0; i < ends.length; i += 2) {
      Interval part = new Interval(ends[i], ends[i + 1]).intersect(range);
      if (!part.isEmpty()) {
        parts.add(part.times(sign));
        count += part.high() - part.low() + 1;
      }
    }
    if (parts.isEmpty()) {
      model.require().clause(List.of(), List.of());
      return new Sum();
    }
    parts.sort(Comparator.comparingLong(Interval::low));
    IntVar rank = model.intVar(name, 0, Math.toIntExact(count - 1));
    Sum sum = new Sum().plus(parts.get(0).low()).add(1, rank);
    long passed = 0;
    for (int i = 1; i < parts.size(); i++) {
      Interval before = parts.get(i - 1);
      passed += before.high() - before.low() + 1;
      IntVar isPast = new Sum().plus(passed).add(-1, rank).truth(model, Comparison.AT_MOST);
      sum.add(parts.get(i).low() - before.high() - 1, isPast);
    }
    return sum.times(sign);
  }

  List<IntVar> variables() {
    return variables;
  }

  long coefficient(int index) {
    return coefficients.getLong(index);
  }

  long constant() {
    return constant;
  }

  Sum plus(long value) {
    constant = Math.addExact(constant, value);
    return this;
  }

  Sum add(long coefficient, IntVar variable) {
    if (variable.min() == variable.max()) {
      return plus(Math.multiplyExact(coefficient, (long) variable.min()));
    }
    coefficients.add(coefficient);
    variables.add(variable);
    return this;
  }

  Sum add(long factor, Sum other) {
    for (int i = 0; i < other.variables.size(); i++) {
      add(Math.multiplyExact(factor, other.coefficients.getLong(i)), other.variables.get(i));
    }
    return plus(Math.multiplyExact(factor, other.constant));
  }

  /** A new sum. */
  Sum times(long factor) {
    return new Sum().add(factor, this);
  }

  /** A new sum. */
  Sum minus(Sum other) {
    return times(1).add(-1, other);
  }

  Interval range() {
    Interval range = Interval.of(constant);
    for (int i = 0; i < variables.size(); i++) {
      Interval values = new Interval(variables.get(i).min(), variables.get(i).max());
      range = range.plus(values.times(coefficients.getLong(i)));
    }
    return range;
  }

  long valueIn(Result solution) {
    long value = constant;
    for (int i = 0; i < variables.size(); i++) {
      value += coefficients.getLong(i) * solution.value(variables.get(i));
    }
    return value;
  }

  /** The sum without its constant. */
  LinearExpr terms() {
    return LinearExpr.weightedSum(coefficients.toLongArray(), variables);
  }

  /** Posts that the sum compares with 0. */
  void post(Relations relations, Comparison comparison) {
    if ((constant < -Layout.MOST || constant > Layout.MOST) && !range().contains(Interval.of(0))) {
      // The solver refuses the very largest constants, and here only the sign matters.
      new Sum().plus(Long.signum(range().low())).post(relations, comparison);
      return;
    }
    long opposite = Math.negateExact(constant);
    switch (comparison) {
      case EQUAL -> relations.equal(terms(), opposite);
      case NOT_EQUAL -> relations.notEqual(terms(), opposite);
      case AT_MOST -> relations.atMost(terms(), opposite);
    }
  }

  /** A new Boolean that is 1 exactly when the sum compares with 0. */
  IntVar truth(Model model, Comparison comparison) {
    IntVar truth = model.intVar("comparison", 0, 1);
    post(model.reify(truth), comparison);
    return truth;
  }

  /** Posts each end of a range that the sum could pass. */
  void confine(Relations relations, Interval allowed) {
    Interval range = range();
    if (range.low() < allowed.low()) {
      times(-1).plus(allowed.low()).post(relations, Comparison.AT_MOST);
    }
    if (range.high() > allowed.high()) {
      times(1).plus(-allowed.high()).post(relations, Comparison.AT_MOST);
    }
  }
}
