package dev.vicinity.solver.internal;

import dev.vicinity.engine.EngineOptions;
import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Dominance;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Stage;
import dev.vicinity.solver.internal.model.Term;
import dev.vicinity.solver.internal.model.Timeline;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.portfolio.Incumbent;
import dev.vicinity.solver.internal.portfolio.Rounds;
import dev.vicinity.solver.internal.portfolio.Tally;
import dev.vicinity.solver.internal.schedule.EnergyBounds;
import dev.vicinity.solver.internal.schedule.Plan;
import dev.vicinity.solver.internal.schedule.Timing;
import dev.vicinity.solver.internal.search.Space;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A problem that is being solved: the whole one, a part of it, or a core. It holds the best answer,
 * and all that is known without search: the windows, and the bounds from paths and from energy.
 */
final class Solving {
  final Run run;
  final Problem problem;
  final Settings settings;
  final Budget budget;
  final Timeline timeline;
  final Incumbent incumbent;
  final Rounds rounds;
  private Dominance dominance;
  private @Nullable Timing loose;
  private @Nullable Timing narrowed;

  /** Takes the rounds as a function of the incumbent that their lanes report to. */
  Solving(Run run, Function<Incumbent, Rounds> roundsOf) {
    this.run = run;
    problem = run.problem;
    settings = run.settings;
    budget = run.budget;
    IntList searched = Stage.variablesOf(settings.stages());
    if (settings.plainSearch().isEmpty() && !searched.isEmpty()) {
      // The automatic search takes phases as advice, so they do not tie a start.
      BitSet starts = problem.startVariables();
      searched.removeIf((int variable) -> starts.get(variable));
    }
    dominance = new Dominance(problem, searched);
    timeline = new Timeline(problem, dominance);
    incumbent = new Incumbent(problem, timeline, budget);
    rounds = roundsOf.apply(incumbent);
  }

  /** Begins on a problem that was derived from this one, in the same rounds and budget. */
  Solving derive(Problem derived, List<Stage> stages) {
    return new Solving(new Run(derived, settings.withStages(stages), budget), rounds::reportingTo);
  }

  Dominance dominance() {
    return dominance;
  }

  /** The options for an engine that does not use the pool. */
  EngineOptions serialEngine() {
    return settings.engine().withThreads(1).withStop(budget::isInterrupted);
  }

  /** What improvers work with. The problem must have passed {@link #passesPaths}. */
  SolveContext context() {
    return new SolveContext(
        timing(),
        dominance,
        timeline,
        incumbent,
        budget,
        rounds,
        serialEngine(),
        settings.rules(),
        settings.stages(),
        settings.seed());
  }

  /** The windows that the links and calendars leave. There must be no structural conflict. */
  Timing looseTiming() {
    if (loose == null) {
      loose = problem.hasShifts() ? run.timing().underCalendars(budget) : run.timing();
    }
    return loose;
  }

  private Timing timing() {
    return narrowed == null ? looseTiming() : narrowed;
  }

  /** Bounds by the critical path. Returns whether there may be a solution. */
  boolean passesPaths() {
    if (run.findsStructuralConflict() || (problem.hasShifts() && !timing().hasRoom())) {
      return false;
    }
    long criticalPath = timing().criticalPath();
    if (isTimed()) {
      incumbent.raiseBound(criticalPath);
    }
    return criticalPath <= Problem.LIMIT;
  }

  /** Bounds by energy. Returns whether there may be a solution, or a better one. */
  boolean passesEnergy() {
    Timing windows = timing();
    for (int resource = 0; resource < problem.capacity.length; resource++) {
      if (isTimed()) {
        incumbent.raiseBound(new EnergyBounds(windows, resource, budget).leastMakespan());
      } else if (problem.objective.isPeakOf(resource)) {
        incumbent.raiseBound(new EnergyBounds(windows, resource, budget).leastPeak());
        if (incumbent.bound() > windows.plan.capacity[resource]) {
          return false;
        }
      }
    }
    return !incumbent.isSettled();
  }

  /**
   * Propagates the root on the pool, and keeps the bounds that it leaves. They hold for every
   * solution that is no worse than the incumbent, so an improver can still start from that. Returns
   * whether there may be a solution, or a better one.
   */
  boolean passesPropagation() {
    boolean capped = incumbent.hasSolution();
    int horizon = capped && isTimed() ? (int) incumbent.cost() : Problem.LIMIT;
    int[] min;
    int[] max;
    Run root = new Run(problem, settings, budget);
    try (root) {
      Space space =
          root.encode(dominance.min, dominance.max, horizon, timeline, settings.rules().forRoot());
      space.lowerCeiling(capped ? incumbent.cost() : incumbent.target());
      boolean consistent = space.propagate();
      space.payArrears();
      rounds.count(root.tally());
      if (!consistent) {
        return false;
      }
      min = space.leastValues();
      max = space.greatestValues();
      if (isTimed() || !timeline.clipped) {
        incumbent.raiseBound(space.leastCost());
      }
    } catch (Budget.Exhausted stop) {
      // How far it got depends on the clock, as this counter alone is allowed to.
      rounds.count(new Tally(0, 0, 0, 0, 0, root.tally().parallelWaves()));
      throw stop;
    }
    narrow(min, max, horizon);
    return !incumbent.isSettled();
  }

  /**
   * A latest end that only follows from the horizon would look like a deadline, and is left out.
   */
  private void narrow(int[] min, int[] max, int horizon) {
    dominance = dominance.within(min, max);
    Timing wide = timing();
    Plan plan = wide.plan;
    IntToLongFunction earliest =
        task -> timeline.before(min[problem.start[plan.source[task]]] + 1L);
    IntToLongFunction latest =
        task ->
            wide.latestEnd(task) + wide.tail(task) < horizon
                ? (long) max[problem.start[plan.source[task]]]
                    + Term.value(problem.duration[plan.source[task]], max)
                : Long.MAX_VALUE;
    if (IntStream.range(0, plan.size)
        .anyMatch(
            task ->
                earliest.applyAsLong(task) > wide.earliestStart(task)
                    || latest.applyAsLong(task) < wide.latestEnd(task))) {
      narrowed = wide.within(earliest, latest, budget);
    }
  }

  private boolean isTimed() {
    return problem.objective.kind() == Objective.Kind.MAKESPAN;
  }
}
