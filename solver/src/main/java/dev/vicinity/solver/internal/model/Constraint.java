package dev.vicinity.solver.internal.model;

import dev.vicinity.engine.Engine;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * An immutable constraint over a model's variables, beside its tasks and resources. Search fixes
 * every variable of its scope before any start. The scope must not hold a start variable: {@link
 * Timeline} and the searches rely on being free to shift tasks earlier.
 */
public interface Constraint {
  /** The model's variables that it constrains. */
  IntList scope();

  /** Posts it. {@code ids} maps a variable of the model to the engine's. */
  void post(Engine engine, IntUnaryOperator ids);

  /** Whether a solution satisfies it, decided without the filters. */
  boolean holds(int[] values);

  /** The variables that place each thing in space, and that a search should fix together. */
  default List<IntList> bodies() {
    return List.of();
  }

  /** A new array of what each variable maps to. */
  static int[] map(int[] variables, IntUnaryOperator mapping) {
    int[] mapped = new int[variables.length];
    for (int i = 0; i < mapped.length; i++) {
      mapped[i] = mapping.applyAsInt(variables[i]);
    }
    return mapped;
  }
}
