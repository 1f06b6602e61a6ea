package dev.vicinity.solver.internal.conflict;

import dev.vicinity.engine.EngineOptions;
import dev.vicinity.solver.internal.LimitPassed;
import dev.vicinity.solver.internal.Method;
import dev.vicinity.solver.internal.Outcome;
import dev.vicinity.solver.internal.Portfolio;
import dev.vicinity.solver.internal.Settings;
import dev.vicinity.solver.internal.model.Refutation;
import dev.vicinity.solver.internal.model.RestartPolicy;
import dev.vicinity.solver.internal.model.Rules;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.portfolio.Width;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What a short solve made of a part.
 *
 * @param refutation present if the part has no schedule
 */
record Trial(boolean solved, Optional<Refutation> refutation) {
  /** Nogoods alone are slow to count tasks that run one at a time. */
  static final Rules RULES =
      new Rules(true, false, false, true, true, false, Rules.Strength.CLIQUES);

  /** Nothing of the caller's settings, so that none of them can change the conflict. */
  private static final Settings SETTINGS =
      new Settings(
          EngineOptions.defaults().withThreads(1),
          1,
          null,
          RULES,
          Optional.empty(),
          List.of(),
          RestartPolicy.NONE,
          Set.of(Method.CONSTRUCTION, Method.LEARNING),
          0,
          Width.USUAL);

  private static final Portfolio.Progress UNHEARD = new Portfolio.Progress(o -> {}, o -> {});

  /** Tries for about so much work, as one step of the budget. */
  static Trial of(Part part, long work, Budget budget) {
    return budget.attempt(work, own -> solve(part, own));
  }

  private static Trial solve(Part part, Budget budget) {
    try {
      Outcome outcome =
          Portfolio.solve(
              part.problem(), SETTINGS, budget, Optional.empty(), UNHEARD, Suspects::find);
      return new Trial(outcome.solution().isPresent(), outcome.refutation());
    } catch (LimitPassed undecided) {
      return new Trial(false, Optional.empty());
    }
  }
}
