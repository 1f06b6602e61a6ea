package dev.vicinity.solver.internal.search;

import dev.vicinity.engine.EngineOptions;
import dev.vicinity.solver.internal.model.Dominance;
import dev.vicinity.solver.internal.model.Hint;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Subproblem;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.schedule.Gate;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;

/**
 * Holds a scheduler to the side constraints, by fixing each start in an engine as it is placed.
 * That engine has no links or resources, which are the scheduler's job. It never goes back, so once
 * a start has no time left or the allowance is spent, it admits everything.
 */
public final class Admission {
  private static final long LEAST_ALLOWANCE = 1 << 14;
  private static final int ALLOWANCE_PER_VARIABLE = 256;

  /** After so many refusals in a row, the step past a refused time doubles. */
  private static final int REFUSALS_PER_DOUBLING = 16;

  private final Space space;
  private final IntList contested;
  private final BitSet tiedStarts;
  private long allowance;
  private int refusals;

  /** Posts the side constraints. The engine must have one thread. */
  public Admission(Problem problem, Dominance dominance, EngineOptions options, Budget budget) {
    budget.spend(problem.min.length / 4);
    Problem bare = new Problem(Subproblem.of(problem, IntList.of(), problem.constraints));
    space = Space.ofPart(bare, dominance, options, budget);
    space.propagate();
    contested = dominance.contested;
    tiedStarts = dominance.tiedStarts;
  }

  /**
   * A gate for one pass, which ends the one before.
   *
   * @param sizes by variable, a value to fix first, or {@link Hint#UNKNOWN}
   * @param starts by task of the scheduler, its variable. Any further task is free
   */
  public Gate gate(int[] sizes, int[] starts) {
    while (space.engine.depth() > 0) {
      space.engine.pop();
    }
    allowance = LEAST_ALLOWANCE + (long) ALLOWANCE_PER_VARIABLE * contested.size();
    refusals = 0;
    space.grantAll(
        IntArrayList.toList(contested.intStream().filter(v -> sizes[v] != Hint.UNKNOWN)), sizes);
    return (task, time, settled) ->
        allowance > 0 && task < starts.length && tiedStarts.get(starts[task])
            ? admit(space.id(starts[task]), time, settled)
            : time;
  }

  private long admit(int variable, long time, boolean settled) {
    long began = space.budget.work();
    long admitted = time;
    space.engine.push();
    space.engine.fix(variable, time);
    boolean allowed = space.propagate();
    if (!allowed || !settled) {
      space.engine.pop();
    }
    if (allowed) {
      refusals = 0;
    } else {
      space.engine.push();
      space.engine.removeBelow(variable, time + (1L << (refusals++ / REFUSALS_PER_DOUBLING)));
      if (space.propagate()) {
        admitted = space.domains.min(variable);
      } else {
        allowance = 0;
      }
      space.engine.pop();
    }
    allowance -= space.budget.work() - began;
    return admitted;
  }
}
