package dev.vicinity.minizinc.internal.translate;

import dev.vicinity.minizinc.internal.bounds.LinearForm;
import dev.vicinity.solver.IntVar;
import dev.vicinity.solver.Relations;
import java.util.List;

/** FlatZinc's integer and Boolean builtins. */
final class Builtins {
  private Builtins() {}

  /** Posts a call, or gives false if it is not a builtin. */
  static boolean post(Arguments call) {
    return comparison(call) || logic(call) || Functions.post(call);
  }

  private static boolean comparison(Arguments call) {
    LinearForm form = LinearForm.of(call);
    if (form == null) {
      return false;
    }
    if (!call.declared.isBuiltIn(form)) {
      Sum sum = new Sum();
      for (int i = 0; i < form.size(); i++) {
        call.declared.addTo(sum, form.coefficient(i), form.term(i));
      }
      sum.post(truth(call, form.truthPosition()), form.comparison());
      if (form.truthPosition() < 0) {
        call.declared.ends.note(sum, form.comparison());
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
      case "set_in", "set_in_reif" ->
          Membership.post(call.declared, truth(call, 2), call.term(0), call.set(1));
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Where a relation goes, given the position of the Boolean in its reified form. */
  private static Relations truth(Arguments call, int position) {
    return call.name().endsWith("_reif") ? reified(call, position) : call.model.require();
  }

  private static Relations reified(Arguments call, int position) {
    IntVar truth = call.bool(position);
    return truth.min() == 1 ? call.model.require() : call.model.reify(truth);
  }

  private static List<IntVar> pair(Arguments call) {
    return List.of(call.bool(0), call.bool(1));
  }
}
