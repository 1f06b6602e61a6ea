package dev.vicinity.solver;

import dev.vicinity.solver.internal.model.Cut;
import dev.vicinity.solver.internal.model.Pick;
import dev.vicinity.solver.internal.model.Stage;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Objects;

/** Some variables for a search to fix before it goes on, and how. Immutable. */
public final class Phase {
  private final List<IntVar> variables;
  private final VariableChoice variable;
  private final ValueChoice value;

  private Phase(List<IntVar> variables, VariableChoice variable, ValueChoice value) {
    this.variables = List.copyOf(variables);
    this.variable = Objects.requireNonNull(variable, "variable");
    this.value = Objects.requireNonNull(value, "value");
  }

  /** A phase that chooses anew among its open variables at each node. */
  public static Phase of(List<IntVar> variables, VariableChoice variable, ValueChoice value) {
    return new Phase(variables, variable, value);
  }

  Stage stageFor(Snapshot snapshot) {
    return new Stage(
        IntList.of(variables.stream().mapToInt(snapshot::indexOf).toArray()),
        Pick.valueOf(variable.name()),
        Cut.valueOf(value.name()));
  }
}
