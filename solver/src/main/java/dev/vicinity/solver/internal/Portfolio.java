package dev.vicinity.solver.internal;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.improve.genetic.Construction;
import dev.vicinity.solver.internal.model.Dominance;
import dev.vicinity.solver.internal.model.Hint;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Refutation;
import dev.vicinity.solver.internal.model.Stage;
import dev.vicinity.solver.internal.model.Timeline;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.portfolio.Improver;
import dev.vicinity.solver.internal.portfolio.Incumbent;
import dev.vicinity.solver.internal.portfolio.Rounds;
import dev.vicinity.solver.internal.portfolio.WorkSharing;
import dev.vicinity.solver.internal.schedule.Timing;
import dev.vicinity.solver.internal.schedule.Workload;
import dev.vicinity.solver.internal.search.BranchAndBound;
import dev.vicinity.solver.internal.search.Branching;
import dev.vicinity.solver.internal.search.Space;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Solves a problem: a first answer and the cheap bounds, and then the improvers in rounds. */
public final class Portfolio {
  private final Run run;
  private final Problem problem;
  private final Settings settings;
  private final Budget budget;
  private final Dominance dominance;
  private final Timeline timeline;
  private final Incumbent incumbent;
  private final Rounds rounds;
  private final boolean optimising;
  private Optional<String> note = Optional.empty();
  private @Nullable Timing narrowed;

  private Portfolio(Run run, Progress progress) {
    this.run = run;
    problem = run.problem;
    settings = run.settings;
    budget = run.budget;
    dominance = new Dominance(problem, Stage.variablesOf(settings.stages()));
    timeline = new Timeline(problem, dominance.min, dominance.max);
    incumbent = new Incumbent(problem, timeline, budget);
    rounds = new Rounds(budget, incumbent, settings.threads(), settings.pool());
    optimising = problem.objective.kind() != Objective.Kind.NONE;
    incumbent.watch(
        () -> progress.solution().accept(outcome()),
        optimising ? () -> progress.bound().accept(outcome()) : () -> {});
  }

  /** Who hears, on the solving thread, of each better solution and each higher bound. */
  public record Progress(Consumer<Outcome> solution, Consumer<Outcome> bound) {}

  /**
   * Solves a problem as far as the budget allows, from an earlier answer if there is one.
   *
   * @param inquiry looks for a conflict in a part of the problem, if no first solution is found
   */
  public static Outcome solve(
      Problem problem,
      Settings settings,
      Budget budget,
      Optional<Hint> hint,
      Progress progress,
      Function<SolveContext, Optional<Refutation>> inquiry) {
    try (Run run = new Run(problem, settings, budget)) {
      Portfolio portfolio = new Portfolio(run, progress);
      try (portfolio.rounds) {
        portfolio.solve(hint, inquiry);
        return portfolio.outcome();
      } catch (Budget.Exhausted stop) {
        return portfolio.outcome();
      }
    }
  }

  private void solve(Optional<Hint> hint, Function<SolveContext, Optional<Refutation>> inquiry) {
    hint.ifPresent(this::startFrom);
    boolean complete = true;
    if (!incumbent.isSettled() && run.refutation().isEmpty()) {
      if (settings.plainSearch().isPresent()) {
        searchPlainly(settings.plainSearch().get());
      } else {
        complete = tryEverything(inquiry);
      }
    }
    if (complete && !incumbent.hasSolution() && run.refutation().isEmpty()) {
      run.concludeEmpty(timeline);
    }
  }

  /** A valid answer is taken before any work is paid for, so that no limit can lose it. */
  private void startFrom(Hint hint) {
    Optional<String> fault = hint.fault(dominance);
    if (fault.isEmpty()) {
      incumbent.offer(hint.completed(dominance));
      return;
    }
    String cause = "the starting answer is not valid (" + fault.get() + ")";
    note = Optional.of(cause + " and a limit came before its repair");
    Optional<int[]> repaired = passesPaths() ? Repair.of(context(), hint) : Optional.empty();
    note =
        Optional.of(
            cause + (repaired.isPresent() ? " and was repaired" : " and could not be repaired"));
    repaired.ifPresent(incumbent::offer);
  }

  private void searchPlainly(Branching branching) {
    if (!optimising || (passesPaths() && passesEnergy())) {
      Space space =
          run.encode(dominance.min, dominance.max, timeline.horizon, timeline, settings.rules());
      BranchAndBound.plain(
              space, dominance, branching, settings.stages(), settings.seed(), incumbent)
          .run(Long.MAX_VALUE);
    }
  }

  /** Returns false if the chosen methods gave up, which only a benchmark's choice can. */
  private boolean tryEverything(Function<SolveContext, Optional<Refutation>> inquiry) {
    if (!passesPaths() || incumbent.isSettled()) {
      return true;
    }
    SolveContext context = context();
    if (context.isPlanExact() && settings.methods().contains(Method.CONSTRUCTION)) {
      Construction.first(context);
    }
    if (incumbent.isSettled()
        || !passesEnergy()
        || (!incumbent.hasSolution()
            && (run.findsOverload() || run.keep(inquiry.apply(context))))) {
      return true;
    }
    List<Improver> improvers =
        settings.methods().stream().sorted().flatMap(m -> m.improver(context).stream()).toList();
    return new WorkSharing(rounds, budget, incumbent, improvers).run(problem.min.length);
  }

  private SolveContext context() {
    return new SolveContext(
        timing(),
        dominance,
        timeline,
        incumbent,
        budget,
        rounds,
        settings.engine().withThreads(1).withStop(budget::isInterrupted),
        settings.rules(),
        settings.stages(),
        settings.seed());
  }

  /** The relaxation, narrowed by the calendars. It must have no structural conflict. */
  private Timing timing() {
    if (narrowed == null) {
      narrowed = problem.hasShifts() ? run.timing().underCalendars(budget) : run.timing();
    }
    return narrowed;
  }

  /** Bounds by the critical path. Returns whether there may be a solution. */
  private boolean passesPaths() {
    if (run.findsStructuralConflict()) {
      return false;
    }
    if (problem.hasShifts() && !timing().hasRoom()) {
      return false;
    }
    long criticalPath = timing().criticalPath();
    if (problem.objective.kind() == Objective.Kind.MAKESPAN) {
      incumbent.raiseBound(criticalPath);
    }
    return criticalPath <= Problem.LIMIT;
  }

  /** Bounds by energy. Returns whether there may be a solution, or a better one. */
  private boolean passesEnergy() {
    Timing timing = timing();
    for (int resource = 0; resource < problem.capacity.length; resource++) {
      if (problem.objective.kind() == Objective.Kind.MAKESPAN) {
        incumbent.raiseBound(new Workload(timing, resource, budget).leastMakespan());
      } else if (problem.objective.isPeakOf(resource)) {
        incumbent.raiseBound(new Workload(timing, resource, budget).leastPeak());
        if (incumbent.bound() > timing.plan.capacity[resource]) {
          return false;
        }
      }
    }
    return !incumbent.isSettled();
  }

  private Outcome outcome() {
    boolean costed = optimising && incumbent.hasSolution();
    boolean bounded = optimising && run.refutation().isEmpty();
    long most = problem.objective.kind() == Objective.Kind.SUM ? Objective.LIMIT : Problem.LIMIT;
    long bound = Math.min(incumbent.bound(), most);
    return new Outcome(
        incumbent.solution(),
        costed ? OptionalLong.of(incumbent.cost()) : OptionalLong.empty(),
        bounded ? OptionalLong.of(bound) : OptionalLong.empty(),
        run.refutation(),
        note,
        run.effort(rounds.tally(), incumbent.firstSeconds()));
  }
}
