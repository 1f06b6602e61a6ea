package dev.vicinity.solver.internal;

import dev.vicinity.engine.Engine;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Refutation;
import dev.vicinity.solver.internal.model.Rules;
import dev.vicinity.solver.internal.model.Timeline;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.portfolio.Tally;
import dev.vicinity.solver.internal.schedule.Diagnosis;
import dev.vicinity.solver.internal.schedule.Plan;
import dev.vicinity.solver.internal.schedule.Timing;
import dev.vicinity.solver.internal.search.Encoding;
import dev.vicinity.solver.internal.search.Space;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What solving and propagating have in common: an engine, a relaxation, and the refutation. */
final class Run implements AutoCloseable {
  final Problem problem;
  final Settings settings;
  final Budget budget;
  private @Nullable Engine engine;
  private @Nullable Space space;
  private @Nullable Timing timing;
  private Optional<Refutation> refutation = Optional.empty();

  Run(Problem problem, Settings settings, Budget budget) {
    this.problem = problem;
    this.settings = settings;
    this.budget = budget;
  }

  /** Posts the problem to an engine that has all the threads. Once a run. */
  Space encode(int[] min, int[] max, int horizon, Timeline timeline, Rules rules) {
    budget.spend(problem.tasks());
    engine = new Engine(settings.engine().withStop(budget::isInterrupted));
    Encoding encoding = new Encoding(problem, min, max, horizon, engine);
    encoding.post(rules, budget);
    space = new Space(encoding, timeline, budget);
    return space;
  }

  /** The relaxation, which is made when first needed. */
  Timing timing() {
    if (timing == null) {
      budget.spend(problem.tasks());
      timing = new Timing(new Plan(problem), budget);
    }
    return timing;
  }

  /** Looks for a conflict in the windows, demands and precedences, and says if there is one. */
  boolean findsStructuralConflict() {
    return keep(new Diagnosis(timing()).structural());
  }

  /** Looks for a resource with too much energy in some stretch, and says if there is one. */
  boolean findsOverload() {
    return keep(new Diagnosis(timing()).overload(budget));
  }

  /** Draws the conclusion from a proof that no solution lies within the limit on values. */
  void concludeEmpty(Timeline timeline) {
    if (!timeline.clipped) {
      // This stands if a limit ends the look for a better reason.
      refutation = Optional.of(Refutation.UNSATISFIABLE);
    }
    if (!findsStructuralConflict() && !findsOverload() && timeline.clipped) {
      throw new LimitPassed();
    }
  }

  Optional<Refutation> refutation() {
    return refutation;
  }

  Effort effort(Tally inLanes, OptionalDouble firstSolutionSeconds) {
    return new Effort(budget.work(), inLanes.plus(tally()), firstSolutionSeconds, budget.seconds());
  }

  /** The counters of its engine. */
  Tally tally() {
    return space == null ? Tally.NOTHING : space.tally();
  }

  @Override
  public void close() {
    if (engine != null) {
      engine.close();
    }
  }

  /** Takes a reason if there is one, and says if there is. */
  boolean keep(Optional<Refutation> found) {
    refutation = found.or(() -> refutation);
    return found.isPresent();
  }
}
