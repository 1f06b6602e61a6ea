package dev.vicinity.minizinc.internal.bounds;

import dev.vicinity.minizinc.internal.read.Operands;
import dev.vicinity.minizinc.internal.read.Ranges;
import dev.vicinity.minizinc.internal.read.Value;
import java.util.List;

/** What each constraint that is not linear says about the bounds of its arguments. */
final class Rules {
  private static final Interval NATURAL = Interval.atLeast(0);

  private final Bounds bounds;

  Rules(Bounds bounds) {
    this.bounds = bounds;
  }

  void narrow(Operands call) {
    switch (call.name()) {
      case "int_max" -> extremum(call.term(2), List.of(call.term(0), call.term(1)), 1);
      case "int_min" -> extremum(call.term(2), List.of(call.term(0), call.term(1)), -1);
      case "array_int_maximum" -> extremum(call.term(0), call.list(1), 1);
      case "array_int_minimum" -> extremum(call.term(0), call.list(1), -1);
      case "int_abs" -> abs(call.term(0), call.term(1));
      case "int_times" -> product(call.term(0), call.term(1), call.term(2));
      case "int_div" -> quotient(call.term(0), call.term(1), call.term(2));
      case "int_mod" ->
          bounds.narrow(call.term(2), bounds.of(call.term(0)).remainder(bounds.of(call.term(1))));
      case "int_pow", "int_pow_fixed" -> power(call.term(0), call.term(1), call.term(2));
      case "array_int_element",
          "array_bool_element",
          "array_var_int_element",
          "array_var_bool_element" ->
          element(call.term(0), call.list(1), call.term(2));
      case "set_in" -> member(call.term(0), call.set(1), new Value.Literal(1));
      case "set_in_reif" -> member(call.term(0), call.set(1), call.term(2));
      default -> global(call);
    }
  }

  private void global(Operands call) {
    switch (call.name()) {
      case "fzn_disjunctive", "fzn_disjunctive_strict" -> bounds.narrow(call.list(1), NATURAL);
      case "fzn_cumulative", "vicinity_cumulative_opt" ->
          bounds.narrow(call.term(3), call.list(0).isEmpty() ? Interval.ALL : NATURAL);
      case "fzn_global_cardinality" ->
          bounds.narrow(call.list(2), new Interval(0, call.list(0).size()));
      case "vicinity_bin_packing_capa" -> numberedBins(call);
      case "vicinity_bin_packing_load" -> {
        numberedBins(call);
        Interval total = Interval.of(0);
        for (long weight : call.literals(2)) {
          total = total.plus(weight);
        }
        bounds.narrow(call.list(0), total.hull(Interval.of(0)));
      }
      case "vicinity_circuit" -> bounds.narrow(call.list(0), indices(call, 0));
      case "vicinity_inverse" -> {
        bounds.narrow(call.list(0), indices(call, 2));
        bounds.narrow(call.list(2), indices(call, 0));
      }
      case "vicinity_table_int" -> table(call.list(0), call.literals(1));
      case "fzn_nvalue" -> bounds.narrow(call.term(0), new Interval(0, call.list(1).size()));
      case "vicinity_geost" -> {
        if (call.list(5).size() > 1) {
          bounds.narrow(call.list(5), new Interval(1, call.sets(3).size()));
        }
      }
      default -> {
        // The others bound nothing.
      }
    }
  }

  /** The indices of an array that is followed by its first index. */
  private static Interval indices(Operands call, int position) {
    return new Interval(0, call.list(position).size() - 1).plus(call.literal(position + 1));
  }

  private void table(List<Value> terms, long[] cells) {
    for (int column = 0; column < Math.min(terms.size(), cells.length); column++) {
      Interval hull = Interval.of(cells[column]);
      for (int at = column; at < cells.length; at += terms.size()) {
        hull = hull.hull(Interval.of(cells[at]));
      }
      bounds.narrow(terms.get(column), hull);
    }
  }

  private void numberedBins(Operands call) {
    bounds.narrow(call.list(1), new Interval(0, call.list(0).size() - 1).plus(call.literal(3)));
  }

  /** The sign is 1 for a maximum and -1 for a minimum. */
  private void extremum(Value result, List<Value> terms, int sign) {
    long low = -Value.INFINITY;
    long high = -Value.INFINITY;
    for (Value term : terms) {
      Interval range = bounds.of(term).times(sign);
      low = Math.max(low, range.low());
      high = Math.max(high, range.high());
    }
    if (!terms.isEmpty()) {
      bounds.narrow(result, new Interval(low, high).times(sign));
      bounds.narrow(terms, Interval.atMost(bounds.of(result).times(sign).high()).times(sign));
    }
  }

  private void abs(Value x, Value result) {
    Interval range = bounds.of(x);
    bounds.narrow(result, new Interval(Math.abs(range.nearestToZero()), range.magnitude()));
    bounds.narrow(x, Interval.around(bounds.of(result).magnitude()));
  }

  private void product(Value x, Value y, Value result) {
    bounds.narrow(result, bounds.of(x).times(bounds.of(y)));
    if (x instanceof Value.Variable && bounds.leader(x) == bounds.leader(y)) {
      bounds.narrow(result, NATURAL);
      if (bounds.of(result).isBounded()) {
        bounds.narrow(x, Interval.around((long) Math.sqrt((double) bounds.of(result).high()) + 1));
      }
    }
    factor(x, bounds.of(y), bounds.of(result));
    factor(y, bounds.of(x), bounds.of(result));
  }

  private void factor(Value factor, Interval other, Interval product) {
    if (!other.contains(0) || !product.contains(0)) {
      bounds.narrow(factor, product.quotient(other));
    }
  }

  private void quotient(Value x, Value y, Value result) {
    Interval divisor = bounds.of(y);
    bounds.narrow(result, bounds.of(x).quotient(divisor));
    bounds.narrow(x, bounds.of(result).times(divisor).plus(bounds.of(x).remainder(divisor)));
  }

  private void power(Value base, Value exponent, Value result) {
    Interval factor = bounds.of(base);
    Interval power = Interval.of(1);
    Interval all = Interval.of(factor.low() < 0 ? -1 : 0).hull(power);
    // After 64 factors of 2 or more, the range has no bound left to lose.
    for (long done = 0; done < Math.min(bounds.of(exponent).high(), 64); done++) {
      power = power.times(factor);
      all = all.hull(power);
    }
    bounds.narrow(result, all);
    if (bounds.of(exponent).low() >= 1) {
      bounds.narrow(base, Interval.around(bounds.of(result).magnitude()));
    }
    if (factor.low() >= 2 && bounds.of(result).isBounded()) {
      bounds.narrow(exponent, Interval.atMost(63));
    }
  }

  private void element(Value index, List<Value> entries, Value result) {
    bounds.narrow(index, new Interval(1, entries.size()));
    if (!bounds.isContradictory()) {
      Interval at = bounds.of(index);
      List<Value> reachable = entries.subList((int) at.low() - 1, (int) at.high());
      bounds.narrow(result, bounds.hull(reachable));
      if (at.isFixed()) {
        bounds.narrow(reachable, bounds.of(result));
      }
    }
  }

  private void member(Value x, Ranges set, Value truth) {
    Interval hull = new Interval(set.low(), set.high());
    if (bounds.of(x).intersect(hull).isEmpty()) {
      bounds.narrow(truth, Interval.of(0));
    } else if (bounds.of(truth).low() == 1) {
      bounds.narrow(x, hull);
    }
  }
}
