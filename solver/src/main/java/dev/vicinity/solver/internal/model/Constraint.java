package dev.vicinity.solver.internal.model;

import dev.vicinity.engine.Engine;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** An immutable constraint over any of a model's variables, beside its tasks and resources. */
public interface Constraint {
  /** The model's variables that it constrains. */
  IntList scope();

  /** Posts it. {@code ids} maps a variable of the model to the engine's. */
  void post(Engine engine, IntUnaryOperator ids);

  /** Whether a solution satisfies it, decided without the filters. */
  boolean holds(int[] values);

  /** Tells what it implies about pairs of variables, if anything. */
  default void imply(Implications known) {}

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
