package dev.vicinity.solver.internal.model.arithmetic;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.internal.function.Extremum;
import dev.vicinity.solver.internal.model.Constraint;
import dev.vicinity.solver.internal.model.Implications;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntUnaryOperator;

/** A result is the greatest, or the least, of one or more variables. */
public final class Extreme implements Constraint {
  private final int[] variables;
  private final int result;
  private final boolean greatest;

  /** Takes over the array. */
  public Extreme(int[] variables, int result, boolean greatest) {
    this.variables = variables;
    this.result = result;
    this.greatest = greatest;
  }

  @Override
  public IntList scope() {
    IntList scope = new IntArrayList(variables);
    scope.add(result);
    return scope;
  }

  @Override
  public void post(Engine engine, IntUnaryOperator ids) {
    Extremum.post(engine, Constraint.map(variables, ids), ids.applyAsInt(result), greatest);
  }

  @Override
  public void imply(Implications known) {
    for (int variable : variables) {
      if (known.isOpen(variable) && known.isOpen(result)) {
        known.differences.add(
            new Implications.Difference(
                greatest ? variable : result, 0, greatest ? result : variable));
      }
    }
  }

  @Override
  public boolean holds(int[] values) {
    int best = values[variables[0]];
    for (int variable : variables) {
      best = greatest ? Math.max(best, values[variable]) : Math.min(best, values[variable]);
    }
    return values[result] == best;
  }
}
