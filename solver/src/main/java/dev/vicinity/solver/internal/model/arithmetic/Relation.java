package dev.vicinity.solver.internal.model.arithmetic;

import dev.vicinity.engine.Engine;
import dev.vicinity.solver.internal.model.Constraint;
import dev.vicinity.solver.internal.model.Implications;
import dev.vicinity.solver.internal.model.Problem;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntUnaryOperator;

/** A constraint that holds always, or as a Boolean says. */
public abstract class Relation implements Constraint {
  /**
   * The Boolean that makes a relation hold by being 1.
   *
   * @param reified whether the relation must also fail when it is 0
   */
  public record Truth(int variable, boolean reified) {
    /** In place of a Boolean: the relation must hold. */
    public static final Truth ALWAYS = new Truth(-1, false);
  }

  final int[] variables;
  private final int truth;
  private final boolean reified;

  Relation(int[] variables, Truth truth) {
    this.variables = variables;
    this.truth = truth.variable;
    reified = truth.reified;
  }

  /** Posts it, reified, over the engine's variables, which stand in the order of the model's. */
  abstract void post(Engine engine, int[] ids, int truthId);

  abstract boolean isTrue(int[] values);

  @Override
  public final void post(Engine engine, IntUnaryOperator ids) {
    int truthId = truth < 0 ? engine.constant(1) : ids.applyAsInt(truth);
    if (!reified && engine.domains().min(truthId) == 0) {
      int holds = engine.newVariable(0, 1);
      engine.postPrecedence(truthId, 0, holds);
      truthId = holds;
    }
    post(engine, Constraint.map(variables, ids), truthId);
  }

  /** Whether it holds in every solution of a problem. */
  final boolean isRequired(Problem problem) {
    return truth < 0 || problem.min[truth] == 1;
  }

  /** Whether the bounds say that it must hold. */
  final boolean isRequired(Implications known) {
    return truth < 0 || known.min[truth] == 1;
  }

  /** Whether the bounds say that it must not hold. */
  final boolean isDenied(Implications known) {
    return reified && known.max[truth] == 0;
  }

  /** Notes a difference that holds whenever this relation does. */
  final void implyIfTrue(Implications known, Implications.Difference difference) {
    if (isRequired(known)) {
      known.differences.add(difference);
    } else if (known.isOpen(truth)) {
      known.addIf(truth, difference);
    }
  }

  @Override
  public final IntList scope() {
    IntList scope = new IntArrayList(variables);
    if (truth >= 0) {
      scope.add(truth);
    }
    return scope;
  }

  @Override
  public final boolean holds(int[] values) {
    return (truth < 0 || values[truth] == 1) ? isTrue(values) : !reified || !isTrue(values);
  }
}
