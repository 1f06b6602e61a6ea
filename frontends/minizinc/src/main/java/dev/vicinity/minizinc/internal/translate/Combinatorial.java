package dev.vicinity.minizinc.internal.translate;

import dev.vicinity.minizinc.internal.bounds.Interval;
import dev.vicinity.minizinc.internal.read.Value;
import dev.vicinity.solver.Comparison;
import dev.vicinity.solver.IntVar;
import java.util.ArrayList;
import java.util.List;

/** Circuit, inverse, table and nvalue. An array of nodes is followed by its first index. */
final class Combinatorial {
  private Combinatorial() {}

  /** Posts a call, or gives false if it is none of these. */
  static boolean post(Arguments call) {
    switch (call.name()) {
      case "vicinity_circuit" -> call.model.circuit(call.variables(0), call.integer(1));
      case "vicinity_inverse" ->
          call.model.inverse(
              call.variables(0), call.integer(1), call.variables(2), call.integer(3));
      case "vicinity_table_int", "vicinity_table_bool" -> table(call);
      case "fzn_nvalue" -> distinctValues(call);
      default -> {
        return false;
      }
    }
    return true;
  }

  /** The rows come one after another. Each column has its own offset. */
  private static void table(Arguments call) {
    List<Value> terms = call.list(0);
    long[] cells = call.literals(1);
    if (terms.isEmpty() || cells.length % terms.size() != 0) {
      throw call.error("it needs one or more variables, and a value for each in every row");
    }
    List<IntVar> variables = new ArrayList<>();
    int[][] rows = new int[cells.length / terms.size()][terms.size()];
    for (int column = 0; column < terms.size(); column++) {
      Value term = terms.get(column);
      long offset = call.declared.commonOffset(List.of(term));
      if (!call.declared.fits(term, offset)) {
        byElements(call, terms, cells);
        return;
      }
      variables.add(call.shifted(term, offset));
      Interval reach = Interval.NARROW.plus(offset);
      for (int row = 0; row < rows.length; row++) {
        long cell = cells[row * terms.size() + column];
        // No variable can take the greatest int.
        rows[row][column] =
            reach.contains(Interval.of(cell)) ? (int) (cell - offset) : Integer.MAX_VALUE;
      }
    }
    call.model.table(variables, rows);
  }

  /** For variables that are wider than the solver's: a row is chosen, and gives each its value. */
  private static void byElements(Arguments call, List<Value> terms, long[] cells) {
    List<IntVar> chosen = new ArrayList<>();
    for (int at = 0; at < cells.length; at++) {
      if (at % terms.size() == 0) {
        chosen.add(call.model.boolVar("a row of a table"));
      }
      call.declared
          .sum(terms.get(at % terms.size()))
          .plus(Math.negateExact(cells[at]))
          .post(call.model.onlyIf(chosen.get(chosen.size() - 1)), Comparison.EQUAL);
    }
    call.model.require().clause(chosen, List.of());
  }

  private static void distinctValues(Arguments call) {
    List<Value> terms = call.list(1);
    long offset = call.declared.commonOffset(terms);
    if (call.declared.fit(terms, offset)) {
      call.model.define(call.variable(0)).distinctValues(call.shifted(terms, offset));
      return;
    }
    // Values too far apart for one offset: each term counts unless it repeats an earlier one.
    Sum total = call.declared.sum(call.term(0)).plus(-terms.size());
    for (int i = 1; i < terms.size(); i++) {
      List<IntVar> equalities = new ArrayList<>();
      for (int j = 0; j < i; j++) {
        equalities.add(call.model.boolVar("two values are equal"));
        call.declared
            .sum(terms.get(i))
            .minus(call.declared.sum(terms.get(j)))
            .post(call.model.reify(equalities.get(j)), Comparison.EQUAL);
      }
      IntVar repeats = call.model.boolVar("a value is repeated");
      call.model.reify(repeats).clause(equalities, List.of());
      total.add(1, repeats);
    }
    total.post(call.model.require(), Comparison.EQUAL);
  }
}
