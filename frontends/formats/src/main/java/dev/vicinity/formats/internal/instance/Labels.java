package dev.vicinity.formats.internal.instance;

import dev.vicinity.formats.internal.instance.Decisions.Decision;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.write.Listing;
import dev.vicinity.solver.IntVar;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A bin or a colour for each row. Rows and labels both count from 1, so the highest label is the
 * number in use.
 */
record Labels(List<IntVar> variables) {
  /** Adds the variables to a model, and minimises the highest unless there is no goal. */
  static Labels of(Model model, int rows, Goal goal) {
    List<IntVar> variables = new ArrayList<>(rows);
    for (int row = 0; row < rows; row++) {
      variables.add(model.intVar(id(row), 1, rows));
    }
    if (!goal.equals(Goal.NONE)) {
      model.minimizeMaximum(variables);
    }
    return new Labels(variables);
  }

  static String id(int row) {
    return Integer.toString(row + 1);
  }

  Formulation formulation(Model model, String rows, String label) {
    List<Decision> fields = List.of(Decision.of(label, variables));
    return new Formulation(
        model,
        result -> listing(rows, label, result),
        new Decisions(rows, variables.size(), Labels::id, fields, Optional.empty()));
  }

  private Listing listing(String rows, String label, Result result) {
    return new Listing(
        rows,
        result.hasSolution() ? variables.size() : 0,
        Labels::id,
        List.of(new Listing.Field(label, row -> result.value(variables.get(row)))),
        Optional.empty(),
        List.of());
  }
}
