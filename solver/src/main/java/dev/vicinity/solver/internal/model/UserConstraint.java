package dev.vicinity.solver.internal.model;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Outcome;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;

/** A user's own rule or propagator. It has no other definition, so it also checks solutions. */
public final class UserConstraint implements Constraint {
  private static final EngineOptions INLINE =
      EngineOptions.defaults().withThreads(1).withDecomposition(Decomposition.GLOBAL);

  private final int[] variables;
  private final BiConsumer<Engine, int[]> poster;

  /** Takes over the array. The poster gets an engine and its ids of the variables. */
  public UserConstraint(int[] variables, BiConsumer<Engine, int[]> poster) {
    this.variables = variables;
    this.poster = poster;
  }

  @Override
  public IntList scope() {
    return IntList.of(variables);
  }

  @Override
  public void post(Engine engine, IntUnaryOperator ids) {
    poster.accept(engine, Constraint.map(variables, ids));
  }

  /** Filters the whole scope, fixed to the values, in an engine of its own. */
  @Override
  public boolean holds(int[] values) {
    try (Engine engine = new Engine(INLINE)) {
      Int2IntMap ids = new Int2IntOpenHashMap();
      post(
          engine,
          variable ->
              ids.computeIfAbsent(variable, (int v) -> engine.newVariable(values[v], values[v])));
      return engine.propagate() == Outcome.CONSISTENT;
    }
  }
}
