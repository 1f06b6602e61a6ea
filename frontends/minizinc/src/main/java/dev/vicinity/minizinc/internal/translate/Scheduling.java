package dev.vicinity.minizinc.internal.translate;

import dev.vicinity.minizinc.internal.read.Value;
import dev.vicinity.solver.Demands;
import dev.vicinity.solver.IntVar;
import dev.vicinity.solver.Sequence;
import java.util.List;

/** Cumulative and disjunctive. An optional form has its presences as a last argument. */
final class Scheduling {
  private Scheduling() {}

  /** Whether a call is a resource of optional tasks, which must wait for every alternative. */
  static boolean isOptional(Value.Call call) {
    return call.name().startsWith("vicinity_") && call.name().endsWith("_opt");
  }

  /** Posts a call, or gives false if it is none of these. */
  static boolean post(Arguments call, Options options) {
    switch (call.name()) {
      case "fzn_cumulative" -> cumulative(call, call.list(0), false);
      case "vicinity_cumulative_opt" -> cumulative(call, options.starts(call, 4), true);
      case "fzn_disjunctive" -> disjunctive(call, call.list(0), call.model.disjunctive(), false);
      case "vicinity_disjunctive_opt" ->
          disjunctive(call, options.machineStarts(call), call.model.disjunctive(), true);
      case "fzn_disjunctive_strict" ->
          disjunctive(call, call.list(0), call.model.strictDisjunctive(), false);
      case "vicinity_disjunctive_strict_opt" ->
          disjunctive(call, options.machineStarts(call), call.model.strictDisjunctive(), true);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static void cumulative(Arguments call, List<Value> times, boolean optional) {
    List<IntVar> starts = call.positions(times);
    List<IntVar> durations = call.variables(1, starts.size());
    List<IntVar> demands;
    IntVar capacity;
    if (call.term(3) instanceof Value.Literal fixed) {
      LoadUnit unit = new LoadUnit(call, call.list(2, starts.size()), fixed.value());
      demands = unit.variables();
      capacity = call.model.constant(unit.capacity(fixed.value()));
    } else {
      demands = call.variables(2, starts.size());
      capacity = call.variable(3);
    }
    List<IntVar> presences = optional ? presences(call, 4, starts.size()) : List.of();
    if (starts.isEmpty()) {
      // With no task, MiniZinc lets the capacity be negative.
      return;
    }
    Demands resource = call.model.cumulative(capacity);
    for (int i = 0; i < starts.size(); i++) {
      if (optional) {
        resource.add(starts.get(i), durations.get(i), demands.get(i), presences.get(i));
      } else {
        resource.add(starts.get(i), durations.get(i), demands.get(i));
      }
    }
  }

  private static void disjunctive(
      Arguments call, List<Value> times, Sequence machine, boolean optional) {
    List<IntVar> starts = call.positions(times);
    List<IntVar> durations = call.variables(1, starts.size());
    List<IntVar> presences = optional ? presences(call, 2, starts.size()) : List.of();
    for (int i = 0; i < starts.size(); i++) {
      if (optional) {
        machine.add(starts.get(i), durations.get(i), presences.get(i));
      } else {
        machine.add(starts.get(i), durations.get(i));
      }
    }
  }

  private static List<IntVar> presences(Arguments call, int position, int tasks) {
    call.requireLength(position, tasks);
    return call.bools(position);
  }
}
