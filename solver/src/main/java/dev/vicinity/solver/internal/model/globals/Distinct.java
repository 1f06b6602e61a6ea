package dev.vicinity.solver.internal.model.globals;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.alldifferent.AllDifferent;
import dev.vicinity.solver.internal.model.Constraint;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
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
    engine.post(strength.apply(new AllDifferent(Constraint.map(variables, ids))));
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
  public Ledger ledger(int[] values) {
    IntSet taken = new IntOpenHashSet(Constraint.map(variables, variable -> values[variable]));
    return new Ledger() {
      @Override
      public void count(int position, int sign) {
        if (sign > 0) {
          taken.add(values[variables[position]]);
        } else {
          taken.remove(values[variables[position]]);
        }
      }

      @Override
      public void restrict(IntList positions, Excerpt excerpt) {
        int[] freed = Constraint.map(positions.toIntArray(), position -> variables[position]);
        if (!excerpt.isLabel(freed[0])) {
          excerpt.addWhole(Distinct.this);
          return;
        }
        IntSet vacated = new IntOpenHashSet(Constraint.map(freed, variable -> values[variable]));
        for (int value : excerpt.palette().toIntArray()) {
          if (taken.contains(value) && !vacated.contains(value)) {
            Arrays.stream(freed).forEach(variable -> excerpt.exclude(variable, value));
          }
        }
        if (freed.length > 1) {
          excerpt.add(new Distinct(Constraint.map(freed, excerpt::local), strength));
        }
      }
    };
  }
}
