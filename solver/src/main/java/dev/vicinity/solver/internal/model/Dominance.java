package dev.vicinity.solver.internal.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;

/**
 * Fixes the variables that have a best value. Lowering a duration, a height or a presence, raising
 * a capacity, or lowering the cost keeps a solution valid and no worse. A variable that is pulled
 * both ways, that a {@link Constraint} mentions, or that is a tied start, is contested and left to
 * search.
 */
public final class Dominance {
  /** The narrowed bounds of each variable. */
  public final int[] min;

  public final int[] max;
  public final IntList contested;

  /** The problem's {@linkplain Problem#tiedStarts tied starts}, and the searched ones. */
  public final BitSet tiedStarts;

  /** Narrows a problem's variables in linear time. The searched ones are contested in any case. */
  public Dominance(Problem problem, IntList searched) {
    min = problem.min.clone();
    max = problem.max.clone();
    contested = new IntArrayList();
    BitSet raised = Term.variablesOf(problem.capacity);
    BitSet open = problem.loadVariables();
    IntList costed = problem.objective.variables();
    for (int i = 0; i < costed.size(); i++) {
      (problem.objective.rewards(i) ? raised : open).set(costed.getInt(i));
    }
    open.and(raised);
    open.or(problem.tiedStarts);
    Problem.mark(searched, open);
    for (Constraint constraint : problem.constraints) {
      Problem.mark(constraint.scope(), open);
    }
    for (int v = open.nextSetBit(0); v >= 0; v = open.nextSetBit(v + 1)) {
      if (min[v] < max[v]) {
        contested.add(v);
      }
    }

    BitSet kept = problem.startVariables();
    tiedStarts = (BitSet) open.clone();
    tiedStarts.and(kept);
    kept.or(open);
    for (int v = kept.nextClearBit(0); v < min.length; v = kept.nextClearBit(v + 1)) {
      if (raised.get(v)) {
        min[v] = max[v];
      } else {
        max[v] = min[v];
      }
    }
  }

  private Dominance(Dominance wider, int[] min, int[] max) {
    this.min = min;
    this.max = max;
    contested = wider.contested;
    tiedStarts = wider.tiedStarts;
  }

  /** Whether only untied starts are left to choose, under nothing but links and resources. */
  public boolean leavesPlainSchedule(Problem problem) {
    return problem.constraints.isEmpty()
        && contested.isEmpty()
        && tiedStarts.isEmpty()
        && !problem.hasStrictPoints();
  }

  /** The same with narrower bounds, whose arrays it takes over. */
  public Dominance within(int[] least, int[] most) {
    return new Dominance(this, least, most);
  }
}
