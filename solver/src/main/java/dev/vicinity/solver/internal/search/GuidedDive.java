package dev.vicinity.solver.internal.search;

import dev.vicinity.engine.Engine;
import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Dominance;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Optional;

/**
 * Looks for a solution near some wished values. It grants each wish that propagation allows, and
 * searches briefly for the rest. When that fails it takes back the later half of the wishes.
 */
public final class GuidedDive {
  private static final long LEAST_ALLOWANCE = 1 << 14;
  private static final int ALLOWANCE_PER_VARIABLE = 64;

  private GuidedDive() {}

  /** A wish outside its variable's range is ignored. Gives nothing if no wish could be kept. */
  public static Optional<int[]> solve(SolveContext context, int[] wishes) {
    Dominance dominance = context.dominance();
    Budget budget = context.budget();
    try (Engine engine = new Engine(context.engine())) {
      Encoding encoding =
          new Encoding(context.problem(), dominance.min, dominance.max, Problem.LIMIT, engine);
      encoding.post(context.rules(), budget);
      Space space = new Space(encoding, context.timeline(), budget);
      IntList contested = dominance.contested;
      long allowance = LEAST_ALLOWANCE + (long) ALLOWANCE_PER_VARIABLE * wishes.length;
      for (int kept = space.propagate() ? grant(space, wishes) : 0; kept > 0; kept /= 2) {
        engine.push();
        Brancher starts = Branching.SMALLEST.brancher(space);
        DepthFirst rest = new DepthFirst(space, new VariablesFirst(space, contested, starts));
        if (rest.run(budget.work() + allowance) == DepthFirst.State.SOLVED) {
          return Optional.of(space.leastValues());
        }
        rest.unwind();
        for (int level = kept + 1; level > kept / 2; level--) {
          engine.pop();
        }
      }
      return Optional.empty();
    }
  }

  /** Fixes each variable that can be, on a level of its own, and returns their number. */
  private static int grant(Space space, int[] wishes) {
    int granted = 0;
    for (int variable = 0; variable < wishes.length; variable++) {
      int id = space.id(variable);
      if (space.domains.contains(id, wishes[variable]) && space.tryFix(id, wishes[variable])) {
        granted++;
      }
    }
    return granted;
  }
}
