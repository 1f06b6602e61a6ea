package dev.vicinity.minizinc.internal.translate;

import dev.vicinity.minizinc.internal.read.Value;
import dev.vicinity.solver.Comparison;
import dev.vicinity.solver.Consistency;
import dev.vicinity.solver.Counts;
import dev.vicinity.solver.IntVar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The globals on which values are taken: all_different, global_cardinality and bin_packing. */
final class Assignment {
  private Assignment() {}

  /** Posts a call, or gives false if it is none of these. */
  static boolean post(Arguments call, List<Value.Call> annotations) {
    switch (call.name()) {
      case "fzn_all_different_int" -> allDifferent(call, consistency(annotations));
      case "fzn_global_cardinality" -> counted(call);
      case "fzn_global_cardinality_low_up" -> bounded(call);
      case "fzn_bin_packing" -> {
        int items = call.literals(2).length;
        LoadUnit unit = new LoadUnit(call, call.list(2), call.literal(0));
        call.model.binPacking(
            call.positions(call.list(1, items)), unit.integers(), unit.capacity(call.literal(0)));
      }
      case "vicinity_bin_packing_capa" -> capacities(call);
      case "vicinity_bin_packing_load" -> {
        int[] weights = call.integers(2);
        call.model.binPacking(
            call.variables(1, weights.length), weights, call.integer(3), call.variables(0));
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private static Consistency consistency(List<Value.Call> annotations) {
    for (Value.Call annotation : annotations) {
      if (annotation.name().equals("domain") || annotation.name().equals("domain_propagation")) {
        return Consistency.ARC;
      }
      if (annotation.name().equals("value_propagation")) {
        return Consistency.FORWARD_CHECKING;
      }
    }
    return Consistency.BOUNDS;
  }

  private static void allDifferent(Arguments call, Consistency consistency) {
    List<Value> terms = call.list(0);
    long offset = call.declared.commonOffset(terms);
    if (call.declared.fit(terms, offset)) {
      call.model.allDifferent(call.shifted(terms, offset), consistency);
      return;
    }
    List<Sum> sums = terms.stream().map(call.declared::sum).toList();
    for (int i = 0; i < sums.size(); i++) {
      for (int j = 0; j < i; j++) {
        sums.get(i).minus(sums.get(j)).post(call.model.require(), Comparison.NOT_EQUAL);
      }
    }
  }

  /** An offset that suits both the variables and the cover of a global_cardinality. */
  private static long valueOffset(Arguments call) {
    List<Value> values = new ArrayList<>(call.list(0));
    values.addAll(call.list(1));
    return call.declared.commonOffset(values);
  }

  private static void counted(Arguments call) {
    long offset = valueOffset(call);
    Counts counts = call.model.globalCardinality(call.shifted(call.list(0), offset));
    int[] cover = call.integers(1, offset);
    List<IntVar> totals = call.variables(2, cover.length);
    for (int i = 0; i < cover.length; i++) {
      counts.counting(cover[i], totals.get(i));
    }
  }

  private static void bounded(Arguments call) {
    long offset = valueOffset(call);
    List<IntVar> variables = call.shifted(call.list(0), offset);
    int[] cover = call.integers(1, offset);
    call.requireLength(2, cover.length);
    call.requireLength(3, cover.length);
    long[] lows = call.literals(2);
    long[] highs = call.literals(3);
    Counts counts = call.model.globalCardinality(variables);
    for (int i = 0; i < cover.length; i++) {
      long least = Math.max(lows[i], 0);
      long most = Math.min(highs[i], variables.size());
      if (least > most) {
        call.contradict();
      } else {
        counts.between(cover[i], (int) least, (int) most);
      }
    }
  }

  private static void capacities(Arguments call) {
    long[] given = call.literals(0);
    int items = call.literals(2).length;
    LoadUnit unit = new LoadUnit(call, call.list(2), given);
    int[] capacities = Arrays.stream(given).mapToInt(unit::capacity).toArray();
    call.model.binPacking(call.variables(1, items), unit.integers(), call.integer(3), capacities);
  }
}
