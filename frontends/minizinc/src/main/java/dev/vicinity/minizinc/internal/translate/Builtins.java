package dev.vicinity.minizinc.internal.translate;

import static dev.vicinity.solver.Comparison.AT_MOST;
import static dev.vicinity.solver.Comparison.EQUAL;
import static dev.vicinity.solver.Comparison.NOT_EQUAL;

import dev.vicinity.minizinc.internal.read.Ranges;
import dev.vicinity.minizinc.internal.read.Value;
import dev.vicinity.solver.Functions;
import dev.vicinity.solver.IntVar;
import dev.vicinity.solver.Relations;
import java.util.List;

/** FlatZinc's integer and Boolean builtins. */
final class Builtins {
  private Builtins() {}

  /** Posts a call, or gives false if it is not a builtin. */
  static boolean post(Arguments call) {
    return comparison(call) || logic(call) || function(call);
  }

  private static boolean comparison(Arguments call) {
    switch (call.name()) {
      case "int_eq", "bool_eq", "bool2int" -> {
        if (!areTwins(call)) {
          Sum.difference(call).post(call.model.require(), EQUAL);
        }
      }
      case "int_eq_reif" -> Sum.difference(call).post(truth(call, 2), EQUAL);
      case "int_ne", "int_ne_reif" -> Sum.difference(call).post(truth(call, 2), NOT_EQUAL);
      case "int_le", "int_le_reif" -> Sum.difference(call).post(truth(call, 2), AT_MOST);
      case "int_lt", "int_lt_reif", "bool_lt", "bool_lt_reif" ->
          Sum.difference(call).shifted(1).post(truth(call, 2), AT_MOST);
      case "int_lin_eq", "int_lin_eq_reif", "bool_lin_eq" ->
          Sum.weighted(call).post(truth(call, 3), EQUAL);
      case "int_lin_ne", "int_lin_ne_reif" -> Sum.weighted(call).post(truth(call, 3), NOT_EQUAL);
      case "int_lin_le", "int_lin_le_reif", "bool_lin_le" ->
          Sum.weighted(call).post(truth(call, 3), AT_MOST);
      case "int_plus" -> Sum.first(call).plus(1).minus(2).post(call.model.require(), EQUAL);
      case "set_in", "set_in_reif" -> member(call);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static boolean logic(Arguments call) {
    switch (call.name()) {
      case "bool_eq_reif" ->
          call.model.require().odd(List.of(call.bool(0), call.bool(1), call.bool(2)));
      case "bool_le", "bool_le_reif" ->
          truth(call, 2).clause(List.of(call.bool(1)), List.of(call.bool(0)));
      case "bool_not" -> call.model.require().odd(pair(call));
      case "bool_xor" ->
          (call.size() > 2 ? reified(call, 2) : call.model.require()).odd(pair(call));
      case "bool_and" -> call.model.define(call.bool(2)).minimum(pair(call));
      case "bool_or" -> reified(call, 2).clause(pair(call), List.of());
      case "bool_clause", "bool_clause_reif" -> truth(call, 2).clause(call.bools(0), call.bools(1));
      case "array_bool_or" -> reified(call, 1).clause(call.bools(0), List.of());
      case "array_bool_and" -> {
        List<IntVar> all = call.bools(0);
        call.model
            .define(call.bool(1))
            .minimum(all.isEmpty() ? List.of(call.model.constant(1)) : all);
      }
      case "array_bool_xor" -> call.model.require().odd(call.bools(0));
      default -> {
        return false;
      }
    }
    return true;
  }

  private static boolean function(Arguments call) {
    switch (call.name()) {
      case "int_abs" -> result(call, 1).abs(call.variable(0));
      case "int_times" -> result(call, 2).product(call.variable(0), call.variable(1));
      case "int_div" -> result(call, 2).quotient(call.variable(0), call.variable(1));
      case "int_mod" -> result(call, 2).remainder(call.variable(0), call.variable(1));
      case "int_pow", "int_pow_fixed" -> result(call, 2).power(call.variable(0), call.variable(1));
      case "int_min" -> result(call, 2).minimum(List.of(call.variable(0), call.variable(1)));
      case "int_max" -> result(call, 2).maximum(List.of(call.variable(0), call.variable(1)));
      case "array_int_minimum" -> result(call, 0).minimum(call.variables(1));
      case "array_int_maximum" -> result(call, 0).maximum(call.variables(1));
      case "array_int_element", "array_bool_element" ->
          result(call, 2).element(call.variable(0), 1, call.integers(1));
      case "array_var_int_element", "array_var_bool_element" ->
          result(call, 2).element(call.variable(0), 1, call.variables(1));
      default -> {
        return false;
      }
    }
    return true;
  }

  private static void member(Arguments call) {
    Ranges set = call.set(1);
    Relations relations = truth(call, 2);
    if (call.term(0) instanceof Value.Literal literal) {
      relations.clause(
          List.of(call.model.constant(set.contains(literal.value()) ? 1 : 0)), List.of());
    } else {
      relations.member(call.variable(0), set.withinLimits());
    }
  }

  private static boolean areTwins(Arguments call) {
    return call.term(0) instanceof Value.Variable
        && call.term(1) instanceof Value.Variable
        && call.variable(0).equals(call.variable(1));
  }

  /** Where a relation goes, given the position of the Boolean in its reified form. */
  private static Relations truth(Arguments call, int position) {
    return call.name().endsWith("_reif") ? reified(call, position) : call.model.require();
  }

  private static Relations reified(Arguments call, int position) {
    IntVar truth = call.bool(position);
    return truth.min() == 1 ? call.model.require() : call.model.reify(truth);
  }

  private static Functions result(Arguments call, int position) {
    return call.model.define(call.variable(position));
  }

  private static List<IntVar> pair(Arguments call) {
    return List.of(call.bool(0), call.bool(1));
  }
}
