package dev.vicinity.solver.internal;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.improve.core.Core;
import dev.vicinity.solver.internal.improve.core.Cores;
import dev.vicinity.solver.internal.model.Checker;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Refutation;
import dev.vicinity.solver.internal.portfolio.Improver;
import dev.vicinity.solver.internal.portfolio.Incumbent;
import dev.vicinity.solver.internal.portfolio.Rounds;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Brings every method for plain schedules to a model that is not one. It runs the automatic search
 * on a {@link Core}, and has the engine complete the best schedule from time to time. The core's
 * bounds count for the whole problem if it is a relaxation of that.
 */
final class CoreSearch implements Improver {
  /** How many times the work of a completion to search between two completions. */
  private static final int THRIFT = 8;

  /** The most times the usual weight that it takes, when few of its tasks have a choice. */
  private static final int LEAD = 128;

  /** Rounds with no gain after which it moves to better sizes, and one more for so many tasks. */
  private static final int PATIENCE = 8;

  private static final int TASKS_PER_ROUND = 256;

  private final Solving whole;
  private final Function<SolveContext, Optional<Refutation>> inquiry;
  private final Cores cores;
  private @Nullable Attempt attempt;

  /** The cost of the whole problem's best solution when its sizes were last taken up. */
  private long followed = Long.MAX_VALUE;

  private boolean refuted;

  /** Chooses the sizes, and tries for a first answer. */
  CoreSearch(Solving whole, Function<SolveContext, Optional<Refutation>> inquiry) {
    this.whole = whole;
    this.inquiry = inquiry;
    cores =
        new Cores(
            whole.problem,
            whole.dominance(),
            whole.serialEngine(),
            whole.budget,
            whole.settings.seed());
    refuted = !cores.isConsistent();
    cores.lightest().ifPresent(core -> attempt = new Attempt(core));
  }

  /** Whether solving the core looks the same as solving the whole problem. */
  boolean standsForWhole() {
    return attempt != null
        && attempt.proves
        && attempt.core.bounding()
        && attempt.lossless
        && attempt.search.weight() > 0;
  }

  /** An improver of the whole problem, which rests while the core stands for that. */
  Improver holdingBack(Improver other) {
    return new Resting(other, this::standsForWhole);
  }

  @Override
  public int weight() {
    if (attempt == null || attempt.search.weight() == 0) {
      return isBehind() ? FULL : 0;
    }
    int tasksPerChoice = attempt.core.problem().tasks() / (1 + cores.choices());
    return attempt.helpful ? FULL * Math.max(2, Math.min(LEAD, tasksPerChoice)) : FULL / 2;
  }

  @Override
  public boolean leads() {
    return attempt != null && attempt.search.leads();
  }

  @Override
  public List<Rounds.Turn> plan(long work) {
    if (isBehind() && (attempt == null || attempt.hasStalled())) {
      followed = whole.incumbent.cost();
      cores
          .near(whole.incumbent.solution().orElseThrow())
          .ifPresent(core -> attempt = new Attempt(core));
    }
    return attempt == null ? List.of() : attempt.plan(work);
  }

  @Override
  public void merge() {
    if (attempt != null) {
      attempt.search.merge();
      attempt.report();
    }
  }

  @Override
  public boolean hasSearchedAll() {
    return refuted;
  }

  /** Whether another method has found a best solution with other sizes. */
  private boolean isBehind() {
    return cores.choices() > 0
        && whole.incumbent.cost() < followed
        && whole
            .incumbent
            .solution()
            .filter(best -> attempt == null || !attempt.core.hasSizesOf(best))
            .isPresent();
  }

  /** The search of one core. */
  private final class Attempt {
    final Core core;
    final AutoSearch search;
    final boolean proves;
    private final Solving own;

    /** Whether the last completion gave a solution, and whether that cost no more than promised. */
    boolean helpful = true;

    boolean lossless;
    private long reported = Long.MAX_VALUE;
    private long adopted = Long.MAX_VALUE;
    private long nextReport;
    private int idleRounds;

    Attempt(Core core) {
      this.core = core;
      proves = cores.isRelaxation(core);
      own = whole.derive(core.problem(), List.of());
      adopt();
      search = new AutoSearch(own, inquiry);
      report();
    }

    boolean hasStalled() {
      return search.weight() == 0
          || idleRounds > PATIENCE + core.problem().tasks() / TASKS_PER_ROUND;
    }

    List<Rounds.Turn> plan(long work) {
      adopt();
      List<Rounds.Turn> turns = search.weight() > 0 ? search.plan(work) : List.of();
      idleRounds++;
      report();
      return turns;
    }

    /** Takes in a better solution that another method found with these sizes. */
    private void adopt() {
      Incumbent best = whole.incumbent;
      long cost = best.cost() - core.offset();
      if (best.hasSolution()
          && best.cost() < adopted
          && (cost < own.incumbent.cost() || !own.incumbent.hasSolution())) {
        adopted = best.cost();
        whole.budget.spend(2L * core.problem().tasks());
        int[] starts = core.starts(best.solution().orElseThrow(), cost);
        if (Checker.violation(core.problem(), starts).isEmpty()) {
          own.incumbent.offer(starts);
        }
      }
    }

    /** Hands the whole problem the core's best schedule if that is due, and what it has proved. */
    void report() {
      Incumbent found = own.incumbent;
      boolean over = search.weight() == 0;
      if (found.hasSolution() && found.cost() < reported) {
        idleRounds = 0;
        if (over || whole.budget.work() >= nextReport) {
          complete(found);
        }
      }
      if (proves && core.bounding()) {
        whole.incumbent.raiseBound(Math.min(found.bound(), Problem.LIMIT + 1L) + core.offset());
      }
      refuted |= proves && search.hasSearchedAll() && !found.hasSolution() && !own.timeline.clipped;
    }

    private void complete(Incumbent found) {
      long began = whole.budget.work();
      reported = found.cost();
      Optional<int[]> values =
          cores.complete(core, own.looseTiming(), found.solution().orElseThrow());
      whole.budget.spend(whole.problem.min.length / 2);
      long cost = values.map(whole.incumbent::offer).orElse(Long.MAX_VALUE);
      long promised = found.cost() + core.offset();
      lossless = cost <= promised;
      // A schedule that is longer than the cost may be is rejected through no fault of the core.
      helpful = values.isPresent() || (core.bounding() && promised >= whole.incumbent.cost());
      nextReport = whole.budget.work() + THRIFT * (whole.budget.work() - began);
    }
  }

  /** An improver with no claim on the rounds while a condition holds. */
  private record Resting(Improver improver, BooleanSupplier rests) implements Improver {
    @Override
    public int weight() {
      return rests.getAsBoolean() ? 0 : improver.weight();
    }

    @Override
    public long entryFee() {
      return improver.entryFee();
    }

    @Override
    public List<Rounds.Turn> plan(long work) {
      return improver.plan(work);
    }

    @Override
    public void merge() {
      improver.merge();
    }

    @Override
    public boolean hasSearchedAll() {
      return improver.hasSearchedAll();
    }
  }
}
