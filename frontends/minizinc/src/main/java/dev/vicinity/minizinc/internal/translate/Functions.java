package dev.vicinity.minizinc.internal.translate;

import dev.vicinity.minizinc.internal.read.Value;
import dev.vicinity.solver.IntVar;
import java.util.ArrayList;
import java.util.List;

/**
 * The builtins that are functions. The solver takes each whose arguments fit its variables, and
 * {@link WideArithmetic} takes the others.
 */
final class Functions {
  private static final List<String> GLOBALS_OF_SUMS =
      List.of("fzn_all_different_int", "fzn_nvalue", "vicinity_table_int");

  private Functions() {}

  /** Whether a constraint has no form that takes a sum of variables as an argument. */
  static boolean needsSingleVariables(String name) {
    boolean global = name.startsWith("fzn_") || name.startsWith("vicinity_");
    return (global && !GLOBALS_OF_SUMS.contains(name)) || name.startsWith("int_pow");
  }

  static boolean isExtremum(String name) {
    return List.of("int_min", "int_max", "array_int_minimum", "array_int_maximum").contains(name);
  }

  /** Posts a call, or gives false if it is none of these. */
  static boolean post(Arguments call) {
    switch (call.name()) {
      case "int_abs", "int_times", "int_div", "int_mod" -> arithmetic(call);
      case "int_pow", "int_pow_fixed" ->
          call.model.define(call.variable(2)).power(call.variable(0), call.variable(1));
      case "int_min" -> extremum(call, call.term(2), List.of(call.term(0), call.term(1)), -1);
      case "int_max" -> extremum(call, call.term(2), List.of(call.term(0), call.term(1)), 1);
      case "array_int_minimum" -> extremum(call, call.term(0), call.list(1), -1);
      case "array_int_maximum" -> extremum(call, call.term(0), call.list(1), 1);
      case "array_int_element", "array_bool_element" -> element(call, true);
      case "array_var_int_element", "array_var_bool_element" -> element(call, false);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static void arithmetic(Arguments call) {
    boolean unary = call.name().equals("int_abs");
    Value x = call.term(0);
    Value y = unary ? x : call.term(1);
    Value result = call.term(unary ? 1 : 2);
    if (call.declared.fit(List.of(x, y, result), 0)) {
      var function = call.model.define(call.shifted(result, 0));
      switch (call.name()) {
        case "int_abs" -> function.abs(call.variable(0));
        case "int_times" -> function.product(call.variable(0), call.variable(1));
        case "int_div" -> function.quotient(call.variable(0), call.variable(1));
        default -> function.remainder(call.variable(0), call.variable(1));
      }
    } else {
      WideArithmetic wide = new WideArithmetic(call.declared);
      switch (call.name()) {
        case "int_abs" -> wide.abs(x, result);
        case "int_times" -> wide.product(x, y, result);
        case "int_div" -> wide.quotient(x, y, result);
        default -> wide.remainder(x, y, result);
      }
    }
  }

  /** The sign is 1 for a maximum and -1 for a minimum. */
  private static void extremum(Arguments call, Value result, List<Value> terms, int sign) {
    List<Value> all = with(result, terms);
    long offset = call.declared.commonOffset(all);
    if (!call.declared.fit(all, offset) && !terms.isEmpty()) {
      new WideArithmetic(call.declared).extremum(result, terms, sign);
    } else if (sign > 0) {
      call.model.define(call.shifted(result, offset)).maximum(call.shifted(terms, offset));
    } else {
      call.model.define(call.shifted(result, offset)).minimum(call.shifted(terms, offset));
    }
  }

  private static void element(Arguments call, boolean constant) {
    List<Value> entries = call.list(1);
    Value result = call.term(2);
    List<Value> all = with(result, entries);
    long offset = call.declared.commonOffset(all);
    if (!call.declared.fit(all, offset) || !call.declared.fits(call.term(0), 0)) {
      new WideArithmetic(call.declared).element(call.term(0), entries, result);
      return;
    }
    IntVar chosen = call.shifted(result, offset);
    if (constant) {
      call.model.define(chosen).element(call.variable(0), 1, call.integers(1, offset));
    } else {
      call.model.define(chosen).element(call.variable(0), 1, call.shifted(entries, offset));
    }
  }

  private static List<Value> with(Value first, List<Value> rest) {
    List<Value> all = new ArrayList<>(rest.size() + 1);
    all.add(first);
    all.addAll(rest);
    return all;
  }
}
