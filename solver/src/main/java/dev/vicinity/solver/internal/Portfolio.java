package dev.vicinity.solver.internal;

import dev.vicinity.solver.internal.construct.Construction;
import dev.vicinity.solver.internal.model.Dominance;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Timeline;
import dev.vicinity.solver.internal.pack.Reduction;
import dev.vicinity.solver.internal.plan.Timing;
import dev.vicinity.solver.internal.plan.Workload;
import dev.vicinity.solver.internal.progress.Budget;
import dev.vicinity.solver.internal.progress.Incumbent;
import dev.vicinity.solver.internal.progress.Lane;
import dev.vicinity.solver.internal.progress.Rounds;
import dev.vicinity.solver.internal.search.BranchAndBound;
import dev.vicinity.solver.internal.search.Branching;
import dev.vicinity.solver.internal.search.Space;
import java.util.Optional;
import java.util.OptionalInt;

/** Solves a problem: decides which strategy works when, by work done and never by the clock. */
public final class Portfolio {
  /** Up to so many tasks, a search can afford to look at all of them at each node. */
  private static final int SMALL = 500;

  /** The work of a turn, for each task: enough for a few schedules, or for a dive. */
  private static final int TURN_PER_TASK = 32;

  private static final int SHORTEST_TURN = 1 << 13;

  private final Run run;
  private final Problem problem;
  private final Budget budget;
  private final Dominance dominance;
  private final Timeline timeline;
  private final Incumbent incumbent;
  private final Rounds rounds;
  private final boolean optimising;

  private Portfolio(Run run) {
    this.run = run;
    problem = run.problem;
    budget = run.budget;
    dominance = new Dominance(problem);
    timeline = new Timeline(problem, dominance.min, dominance.max);
    incumbent = new Incumbent(problem, timeline, budget);
    rounds = new Rounds(budget, incumbent, run.settings.threads());
    optimising = problem.objective.kind() != Objective.Kind.NONE;
  }

  /** Solves a problem as far as the budget allows. */
  public static Outcome solve(Problem problem, Settings settings, Budget budget) {
    try (Run run = new Run(problem, settings, budget)) {
      Portfolio portfolio = new Portfolio(run);
      try (portfolio.rounds) {
        settings.plainSearch().ifPresentOrElse(portfolio::searchPlainly, portfolio::tryEverything);
        if (!portfolio.incumbent.hasSolution() && run.refutation().isEmpty()) {
          run.concludeEmpty(portfolio.timeline);
        }
        return portfolio.outcome();
      } catch (Budget.Exhausted stop) {
        return portfolio.outcome();
      }
    }
  }

  private void searchPlainly(Branching branching) {
    if (!optimising || (passesPaths() && passesEnergy())) {
      search(branching, false).run(Long.MAX_VALUE);
    }
  }

  private void tryEverything() {
    Optional<Reduction> packing = Reduction.of(problem);
    if (packing.isPresent()) {
      new PackingPortfolio(packing.get(), incumbent, run).improve(rounds, rounds.lane(this::proof));
      return;
    }
    if (!passesPaths()) {
      return;
    }
    if (!problem.constraints.isEmpty()
        || !dominance.contested.isEmpty()
        || problem.hasStrictPoints()) {
      if (passesEnergy() && !run.findsOverload()) {
        proofSearch().run(Long.MAX_VALUE);
      }
      return;
    }
    Construction construction =
        new Construction(run.timing(), dominance, incumbent, budget, run.settings.seed());
    construction.start();
    if (!incumbent.isSettled()
        && passesEnergy()
        && (incumbent.hasSolution() || !run.findsOverload())) {
      alternate(construction);
    }
  }

  /** Construction keeps the turn while it gains. A proof gets a small share of a large problem. */
  private void alternate(Construction construction) {
    long turn = Math.max(SHORTEST_TURN, (long) TURN_PER_TASK * problem.tasks());
    BranchAndBound search = null;
    while (search == null || !search.isFinished()) {
      long before = incumbent.cost();
      construction.improve(budget.work() + turn);
      if (incumbent.isSettled()) {
        return;
      }
      if (incumbent.cost() == before) {
        search = search == null ? proofSearch() : search;
        int share = incumbent.hasSolution() ? Math.min(16, 1 + problem.tasks() / 40) : 1;
        search.run(budget.work() + turn / share);
      }
    }
  }

  /** Bounds by the critical path. Returns whether there may be a solution. */
  private boolean passesPaths() {
    if (run.findsStructuralConflict()) {
      return false;
    }
    long criticalPath = run.timing().criticalPath();
    if (problem.objective.kind() == Objective.Kind.MAKESPAN) {
      incumbent.raiseBound(criticalPath);
    }
    return criticalPath <= Problem.LIMIT;
  }

  /** Bounds by energy. Returns whether there may be a solution, or a better one. */
  private boolean passesEnergy() {
    Timing timing = run.timing();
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

  private BranchAndBound proofSearch() {
    if (problem.tasks() > SMALL) {
      return search(Branching.SMALLEST, true);
    }
    BranchAndBound search = search(Branching.ORDERING, true);
    search.probeBound();
    return search;
  }

  private BranchAndBound search(Branching branching, boolean learning) {
    Space space = run.encode(dominance.min, dominance.max, timeline.horizon, timeline);
    return new BranchAndBound(space, dominance, branching, learning, incumbent);
  }

  private Lane.Walker proof(Lane lane) {
    Space space = run.encode(dominance, timeline, lane);
    BranchAndBound search =
        new BranchAndBound(space, dominance, Branching.ORDERING, true, lane.incumbent);
    return until -> {
      search.run(until);
      return !search.isFinished();
    };
  }

  private Outcome outcome() {
    boolean costed = optimising && incumbent.hasSolution();
    boolean bounded = optimising && run.refutation().isEmpty();
    int bound = (int) Math.min(incumbent.bound(), Problem.LIMIT);
    return new Outcome(
        incumbent.solution(),
        costed ? OptionalInt.of((int) incumbent.cost()) : OptionalInt.empty(),
        bounded ? OptionalInt.of(bound) : OptionalInt.empty(),
        run.refutation(),
        run.effort(rounds.tally(), incumbent.firstSeconds()));
  }
}
