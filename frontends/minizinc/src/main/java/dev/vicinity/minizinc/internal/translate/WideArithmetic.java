package dev.vicinity.minizinc.internal.translate;

import static dev.vicinity.solver.Comparison.AT_MOST;
import static dev.vicinity.solver.Comparison.EQUAL;
import static dev.vicinity.solver.Comparison.NOT_EQUAL;

import dev.vicinity.minizinc.internal.bounds.Interval;
import dev.vicinity.minizinc.internal.read.Value;
import dev.vicinity.solver.Comparison;
import dev.vicinity.solver.IntVar;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.Relations;
import java.util.ArrayList;
import java.util.List;

/** Functions of values past 32 bits, as linear constraints, which the solver takes in 64. */
final class WideArithmetic {
  /** The product of two digits of this many bits fits a variable. */
  private static final int DIGIT_BITS = 15;

  private final Variables declared;
  private final Model model;

  WideArithmetic(Variables declared) {
    this.declared = declared;
    model = declared.model;
  }

  void abs(Value x, Value result) {
    maximum(declared.sum(result), declared.sum(x), declared.sum(x).times(-1));
  }

  /** The sign is 1 for a maximum and -1 for a minimum. */
  void extremum(Value result, List<Value> terms, int sign) {
    Sum soFar = declared.sum(terms.get(0)).times(sign);
    Interval range = declared.range(terms.get(0)).times(sign);
    Value last = terms.get(terms.size() - 1);
    for (int i = 1; i < terms.size() - 1; i++) {
      Interval next = declared.range(terms.get(i)).times(sign);
      range = range.hull(next).intersect(Interval.atLeast(Math.max(range.low(), next.low())));
      Sum greater = fresh(range);
      maximum(greater, soFar, declared.sum(terms.get(i)).times(sign));
      soFar = greater;
    }
    maximum(declared.sum(result).times(sign), soFar, declared.sum(last).times(sign));
  }

  void element(Value index, List<Value> entries, Value result) {
    declared.sum(index).confine(model.require(), new Interval(1, entries.size()));
    for (int i = 0; i < entries.size(); i++) {
      Relations chosen = when(declared.sum(index).plus(-1L - i), EQUAL);
      declared.sum(result).minus(declared.sum(entries.get(i))).post(chosen, EQUAL);
    }
  }

  void product(Value x, Value y, Value result) {
    multiply(declared.sum(x), declared.range(x), y)
        .minus(declared.sum(result))
        .post(model.require(), EQUAL);
  }

  void quotient(Value x, Value y, Value result) {
    Sum remainder = fresh(declared.range(x).remainder(declared.range(y)));
    divide(x, y, multiply(declared.sum(result), declared.range(result), y), remainder);
  }

  void remainder(Value x, Value y, Value result) {
    Interval quotients = declared.range(x).quotient(declared.range(y));
    divide(x, y, multiply(fresh(quotients), quotients, y), declared.sum(result));
  }

  /** The remainder has the sign of x and is smaller than y, which is thus not 0. */
  private void divide(Value x, Value y, Sum multiple, Sum remainder) {
    declared.sum(x).minus(multiple).minus(remainder).post(model.require(), EQUAL);
    declared.sum(y).post(model.require(), NOT_EQUAL);
    for (int sign : new int[] {1, -1}) {
      remainder.times(sign).post(when(declared.sum(x).times(sign), AT_MOST), AT_MOST);
      Sum size = declared.sum(y).times(sign);
      Relations isSize = when(size.times(-1), AT_MOST);
      remainder.minus(size).plus(1).post(isSize, AT_MOST);
      remainder.times(-1).minus(size).plus(1).post(isSize, AT_MOST);
    }
  }

  private void maximum(Sum result, Sum one, Sum other) {
    one.minus(result).post(model.require(), AT_MOST);
    other.minus(result).post(model.require(), AT_MOST);
    result.minus(one).post(when(other.minus(one), AT_MOST), AT_MOST);
    result.minus(other).post(when(one.minus(other), AT_MOST), AT_MOST);
    IntVar isOne = result.minus(one).truth(model, AT_MOST);
    IntVar isOther = result.minus(other).truth(model, AT_MOST);
    model.require().clause(List.of(isOne, isOther), List.of());
  }

  /** Long multiplication. Each factor is its least value plus its digits. */
  private Sum multiply(Sum x, Interval xs, Value factor) {
    Sum y = declared.sum(factor);
    Interval ys = declared.range(factor);
    if (xs.low() >= xs.high() || ys.low() >= ys.high()) {
      return xs.low() >= xs.high() ? fixed(x, xs, y) : fixed(y, ys, x);
    }
    Sum product = x.times(ys.low()).add(xs.low(), y.times(1).plus(-ys.low()));
    List<IntVar> yDigits = digits(y, ys);
    List<IntVar> xDigits = digits(x, xs);
    for (int i = 0; i < xDigits.size(); i++) {
      for (int j = 0; j < yDigits.size(); j++) {
        IntVar part =
            model.intVar("partial product", 0, xDigits.get(i).max() * yDigits.get(j).max());
        model.define(part).product(xDigits.get(i), yDigits.get(j));
        product.add(Math.multiplyExact(1L << (DIGIT_BITS * i), 1L << (DIGIT_BITS * j)), part);
      }
    }
    return product;
  }

  /** The product of a factor that has at most one value with another. */
  private Sum fixed(Sum factor, Interval values, Sum other) {
    if (values.isEmpty()) {
      declared.contradict();
      return new Sum();
    }
    factor.confine(model.require(), values);
    return other.times(values.low());
  }

  /** The digits of a sum less its least value, lowest first. */
  private List<IntVar> digits(Sum sum, Interval values) {
    List<IntVar> digits = new ArrayList<>();
    Sum rest = sum.times(1).plus(-values.low());
    long span = Math.subtractExact(values.high(), values.low());
    for (int shift = 0; shift < Long.SIZE && span >> shift > 0; shift += DIGIT_BITS) {
      IntVar digit = model.intVar("digit", 0, (int) Math.min(span >> shift, (1 << DIGIT_BITS) - 1));
      rest.add(-(1L << shift), digit);
      digits.add(digit);
    }
    rest.post(model.require(), EQUAL);
    return digits;
  }

  private Sum fresh(Interval values) {
    if (values.isEmpty()) {
      declared.contradict();
      return new Sum();
    }
    return Sum.spanning(model, "intermediate result", values, 1);
  }

  /** Where to post what must hold whenever a sum compares with 0. */
  private Relations when(Sum sum, Comparison comparison) {
    return model.onlyIf(sum.truth(model, comparison));
  }
}
