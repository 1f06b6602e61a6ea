package dev.vicinity.solver.internal;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Components;
import dev.vicinity.solver.internal.model.Dominance;
import dev.vicinity.solver.internal.model.Hint;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Refutation;
import dev.vicinity.solver.internal.model.Timeline;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.portfolio.Improver;
import dev.vicinity.solver.internal.portfolio.Incumbent;
import dev.vicinity.solver.internal.portfolio.Rounds;
import dev.vicinity.solver.internal.portfolio.Width;
import dev.vicinity.solver.internal.search.BranchAndBound;
import dev.vicinity.solver.internal.search.Branching;
import dev.vicinity.solver.internal.search.Space;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;

/** Solves a problem from a starting answer to its outcome, by one plain search or automatically. */
public final class Portfolio {
  /** Rounds start short, so that an easy problem ends early, and double up to their full length. */
  private static final long FIRST_ROUND = 1 << 13;

  private static final long FULL_ROUND = 4L * Rounds.TURN;
  private static final int ROUND_PER_VARIABLE = 4;

  private final Run run;
  private final Solving solving;
  private final Problem problem;
  private final Incumbent incumbent;
  private final boolean optimising;
  private Optional<String> note = Optional.empty();

  private Portfolio(Run run, Progress progress) {
    this.run = run;
    Settings settings = run.settings;
    Width width = new Width(settings.lanes(), run.problem);
    solving =
        new Solving(
            run, best -> new Rounds(run.budget, best, width, settings.threads(), settings.pool()));
    problem = run.problem;
    incumbent = solving.incumbent;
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
      try (portfolio.solving.rounds) {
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
      if (run.settings.plainSearch().isPresent()) {
        searchPlainly(run.settings.plainSearch().get());
      } else {
        List<Components.Part> parts = Components.of(problem);
        complete =
            playRounds(
                parts.isEmpty()
                    ? new AutoSearch(solving, inquiry)
                    : new PartsSearch(solving, parts, inquiry));
      }
    }
    if (complete && !incumbent.hasSolution() && run.refutation().isEmpty()) {
      run.concludeEmpty(solving.timeline);
    }
  }

  /** A valid answer is taken before any work is paid for, so that no limit can lose it. */
  private void startFrom(Hint hint) {
    Optional<String> fault = hint.fault(solving.dominance());
    if (fault.isEmpty()) {
      incumbent.offer(hint.completed(solving.dominance()));
      return;
    }
    String cause = "the starting answer is not valid (" + fault.get() + ")";
    note = Optional.of(cause + " and a limit came before its repair");
    Optional<int[]> repaired =
        solving.passesPaths() ? Repair.of(solving.context(), hint) : Optional.empty();
    note =
        Optional.of(
            cause + (repaired.isPresent() ? " and was repaired" : " and could not be repaired"));
    repaired.ifPresent(incumbent::offer);
  }

  private void searchPlainly(Branching branching) {
    if (!optimising || (solving.passesPaths() && solving.passesEnergy())) {
      Dominance dominance = solving.dominance();
      Settings settings = run.settings;
      Timeline timeline = solving.timeline;
      Space space =
          run.encode(dominance.min, dominance.max, timeline.horizon, timeline, settings.rules());
      BranchAndBound.restarting(
              space,
              dominance,
              branching,
              settings.stages(),
              settings.restarts(),
              settings.seed(),
              incumbent)
          .run(Long.MAX_VALUE);
    }
  }

  /** Returns false if the chosen methods gave up, which only a benchmark's choice can. */
  private boolean playRounds(Improver search) {
    long full = Math.max(FULL_ROUND, (long) ROUND_PER_VARIABLE * problem.min.length);
    for (long length = Math.max(FIRST_ROUND, problem.min.length);
        search.weight() > 0;
        length = Math.min(full, 2 * length)) {
      solving.rounds.play(search.plan(solving.rounds.width.begin(length)));
      search.merge();
    }
    return search.hasSearchedAll();
  }

  private Outcome outcome() {
    boolean costed = optimising && incumbent.hasSolution();
    boolean bounded = optimising && run.refutation().isEmpty();
    long most = problem.objective.kind() == Objective.Kind.SUM ? Objective.LIMIT : Problem.LIMIT;
    return new Outcome(
        incumbent.solution(),
        costed ? OptionalLong.of(incumbent.cost()) : OptionalLong.empty(),
        bounded ? OptionalLong.of(Math.min(incumbent.bound(), most)) : OptionalLong.empty(),
        run.refutation(),
        note,
        run.effort(solving.rounds.tally(), incumbent.firstSeconds()));
  }
}
