package dev.vicinity.solver.internal.model.globals;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.alldifferent.AllDifferent;
import dev.vicinity.filters.internal.combinatorial.TakenValue;
import dev.vicinity.solver.internal.model.Constraint;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;

/** ALLDIFFERENT. */
public final class Distinct implements Divisible {
  private final int[] variables;
  private final UnaryOperator<AllDifferent> strength;

  /** The strength chooses the rule. */
  public Distinct(int[] variables, UnaryOperator<AllDifferent> strength) {
    this.variables = variables;
    this.strength = strength;
  }

  @Override
  public IntList scope() {
    return IntList.of(variables);
  }

  @Override
  public void post(Engine engine, IntUnaryOperator ids) {
    int[] posted = Constraint.map(variables, ids);
    engine.post(strength.apply(new AllDifferent(posted)));
    TakenValue.post(engine, posted);
  }

  @Override
  public boolean holds(int[] values) {
    IntSet taken = new IntOpenHashSet(variables.length);
    for (int variable : variables) {
      if (!taken.add(values[variable])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public IntList labels() {
    return scope();
  }

  @Override
  public void restrict(IntList positions, Excerpt excerpt) {
    long[] staying = excerpt.stayingLoads(this, variables, position -> 1);
    int[] freed = positions.intStream().map(position -> variables[position]).toArray();
    for (int variable : freed) {
      excerpt.allowOnly(variable, value -> staying[excerpt.codeOf(value)] == 0);
    }
    if (freed.length > 1) {
      excerpt.add(new Distinct(Constraint.map(freed, excerpt::local), strength));
    }
  }
}
