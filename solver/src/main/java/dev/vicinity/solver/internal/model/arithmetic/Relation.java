package dev.vicinity.solver.internal.model.arithmetic;

import dev.vicinity.engine.Engine;
import dev.vicinity.solver.internal.model.Constraint;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntUnaryOperator;

/** A constraint that holds always, or exactly when a Boolean is 1. */
public abstract class Relation implements Constraint {
  /** In place of a Boolean: the relation must hold. */
  public static final int ALWAYS = -1;

  final int[] variables;
  private final int truth;

  Relation(int[] variables, int truth) {
    this.variables = variables;
    this.truth = truth;
  }

  /** Posts it over the engine's variables, which stand in the order of the model's. */
  abstract void post(Engine engine, int[] ids, int truthId);

  abstract boolean isTrue(int[] values);

  @Override
  public final void post(Engine engine, IntUnaryOperator ids) {
    int truthId = truth == ALWAYS ? engine.constant(1) : ids.applyAsInt(truth);
    post(engine, Constraint.map(variables, ids), truthId);
  }

  @Override
  public final IntList scope() {
    IntList scope = new IntArrayList(variables);
    if (truth != ALWAYS) {
      scope.add(truth);
    }
    return scope;
  }

  @Override
  public final boolean holds(int[] values) {
    return isTrue(values) == (truth == ALWAYS || values[truth] == 1);
  }
}
