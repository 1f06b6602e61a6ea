package dev.vicinity.solver.internal.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;

/**
 * Fixes the variables that have a best value. Lowering a duration, a height, a presence or an
 * objective, or raising a capacity, keeps a solution valid and no worse. A variable that is pulled
 * both ways, or that a {@link Constraint} mentions, is contested and left to search.
 */
public final class Dominance {
  /** The narrowed bounds of each variable. Those of starts are as declared. */
  public final int[] min;

  public final int[] max;
  public final IntList contested = new IntArrayList();

  /** Narrows a problem's variables in linear time. The searched ones are contested in any case. */
  public Dominance(Problem problem, IntList searched) {
    min = problem.min.clone();
    max = problem.max.clone();
    BitSet raised = variablesOf(problem.capacity);
    BitSet open = variablesOf(problem.duration, problem.useHeight, problem.presence);
    IntList costed = problem.objective.variables();
    for (int i = 0; i < costed.size(); i++) {
      (problem.objective.rewards(i) ? raised : open).set(costed.getInt(i));
    }
    open.and(raised);
    searched.forEach(open::set);
    problem.constraints.forEach(constraint -> constraint.scope().forEach(open::set));
    BitSet starts = new BitSet(min.length);
    for (int variable : problem.start) {
      starts.set(variable);
    }
    for (int v = starts.nextClearBit(0); v < min.length; v = starts.nextClearBit(v + 1)) {
      if (open.get(v)) {
        if (min[v] < max[v]) {
          contested.add(v);
        }
      } else if (raised.get(v)) {
        min[v] = max[v];
      } else {
        max[v] = min[v];
      }
    }
  }

  private static BitSet variablesOf(int[]... columns) {
    BitSet variables = new BitSet();
    for (int[] terms : columns) {
      for (int term : terms) {
        if (Term.isVariable(term)) {
          variables.set(Term.variable(term));
        }
      }
    }
    return variables;
  }
}
