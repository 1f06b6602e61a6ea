package dev.vicinity.solver;

import dev.vicinity.solver.internal.Census;
import dev.vicinity.solver.internal.LimitPassed;
import dev.vicinity.solver.internal.Outcome;
import dev.vicinity.solver.internal.Portfolio;
import dev.vicinity.solver.internal.RootPropagation;
import dev.vicinity.solver.internal.RootWindows;
import dev.vicinity.solver.internal.Settings;
import dev.vicinity.solver.internal.conflict.Shrinking;
import dev.vicinity.solver.internal.conflict.Suspects;
import dev.vicinity.solver.internal.model.Hint;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Rules;
import dev.vicinity.solver.internal.model.Stage;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.search.Branching;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/**
 * Solves models. Any thread may call it, and the same model, seed, lanes and work limit give the
 * same answer on any machine and any number of threads.
 *
 * <p>An interrupt of the calling thread acts as a cancellation: the call returns the best answer so
 * far, and leaves the thread's flag set.
 *
 * <p>When no schedule ends by {@link Model#MAX_VALUE} but a later one might exist, the methods
 * throw {@link ModelException} instead of calling the model infeasible.
 */
public final class Solver {
  private Solver() {}

  /** Solves with the default options, which set no limit: a hard model can take very long. */
  public static Result solve(Model model) {
    return solve(model, SolveOptions.defaults());
  }

  /** Finds the best answer that the options' limits allow. */
  public static Result solve(Model model, SolveOptions options) {
    return run(model, options, (snapshot, budget) -> solve(snapshot, options, budget));
  }

  private static Result solve(Snapshot snapshot, SolveOptions options, Budget budget) {
    Optional<Listener> listener = Optional.ofNullable(options.fields.listener);
    Portfolio.Progress progress =
        new Portfolio.Progress(
            soFar -> listener.ifPresent(to -> to.onSolution(new Result(snapshot, soFar))),
            soFar -> listener.ifPresent(to -> to.onBound(new Result(snapshot, soFar))));
    Optional<Hint> hint = Optional.ofNullable(options.fields.start).map(d -> d.hintFor(snapshot));
    Problem problem = snapshot.problem();
    Outcome outcome =
        Portfolio.solve(
            problem, settings(options, snapshot), budget, hint, progress, Suspects::find);
    return new Result(
        snapshot,
        outcome
            .refutation()
            .map(proof -> Shrinking.shrink(problem, proof, budget, Shrinking.AFTER_SOLVING))
            .map(reason -> outcome.refutedBy(reason, budget))
            .orElse(outcome));
  }

  /**
   * Runs many jobs on one pool of {@code options}' threads, and returns when all have ended. Each
   * thread takes a job of its own while there are many, and helps with the others' once there are
   * none left. A job gets the result that {@link #solve(Model, SolveOptions)} would give.
   *
   * <p>Jobs are drawn from {@code jobs} one at a time, in order, as threads and {@linkplain
   * BatchJob#bytes() memory} come free. No job starts while the iterator is being asked, so it
   * should not wait for one. The time limit counts from each job's own start. A cancellation, or an
   * interrupt of the caller, stops the running jobs and starts no more. A listener hears all the
   * jobs, from several threads at once.
   *
   * @throws CompletionException once the other jobs have ended, caused by the first failure that
   *     {@link BatchJob#onFailure} or the iterator let out
   * @throws IllegalArgumentException if the options start from a draft, which fits only one model
   */
  public static void solveAll(Iterable<? extends BatchJob> jobs, SolveOptions options) {
    if (options.fields.start != null) {
      throw new IllegalArgumentException("a batch cannot start from one model's draft");
    }
    long memory = Runtime.getRuntime().maxMemory() / 4 * 3;
    new JobQueue(jobs.iterator(), options, memory, Solver::solve).run();
  }

  /**
   * Hands the solutions of a model with no tasks to a reader, until it returns false. The search is
   * depth-first, and ignores any objective. Any two solutions differ on a variable that is in a
   * phase or among the distinct ones.
   *
   * @throws ModelException if the model has a task
   */
  public static Enumeration enumerate(
      Model model, SolveOptions options, List<IntVar> distinct, Predicate<Result> reader) {
    if (!model.tasks().isEmpty()) {
      throw Model.refusal(
          "task", model.tasks().get(0).name(), "only a model of variables can be enumerated");
    }
    List<Phase> phases = new ArrayList<>(options.fields.phases);
    phases.add(Phase.of(distinct, VariableChoice.INPUT_ORDER, ValueChoice.MIN));
    return run(
        model,
        options,
        (snapshot, budget) ->
            new Enumeration(
                Census.take(
                    snapshot.problem(),
                    settings(options.withPhases(phases).withRestarts(Restarts.none()), snapshot),
                    budget,
                    outcome -> reader.test(new Result(snapshot, outcome)))));
  }

  /** Propagates at the root, skipping nothing, and gives each task's remaining window. */
  public static Windows propagate(Model model, SolveOptions options) {
    return run(model, options, (snapshot, budget) -> propagate(snapshot, options, budget));
  }

  private static Windows propagate(Snapshot snapshot, SolveOptions options, Budget budget) {
    Problem problem = snapshot.problem();
    RootWindows root = RootPropagation.propagate(problem, settings(options, snapshot), budget);
    return new Windows(
        snapshot,
        root.refutation()
            .map(proof -> Shrinking.shrink(problem, proof, budget, Shrinking.AFTER_PROPAGATING))
            .map(reason -> root.refutedBy(reason, budget))
            .orElse(root));
  }

  private static <T> T run(Model model, SolveOptions options, BiFunction<Snapshot, Budget, T> job) {
    SolveOptions.Fields fields = options.fields;
    Thread caller = Thread.currentThread();
    BooleanSupplier stopped = () -> caller.isInterrupted() || fields.cancelled.getAsBoolean();
    Budget budget = new Budget(fields.timeLimitNanos, fields.workLimit, stopped);
    try {
      return job.apply(new Snapshot(model), budget);
    } catch (LimitPassed limit) {
      throw new ModelException(LimitPassed.MESSAGE);
    }
  }

  private static Settings settings(SolveOptions options, Snapshot snapshot) {
    SolveOptions.Fields fields = options.fields;
    Optional<Branching> plainSearch =
        switch (fields.search) {
          case AUTO -> Optional.empty();
          case INPUT_ORDER -> Optional.of(Branching.INPUT_ORDER);
          case SMALLEST -> Optional.of(Branching.SMALLEST);
        };
    List<Phase> phases = new ArrayList<>(fields.phases);
    if (!fields.restarts.relaxed.isEmpty()) {
      phases.add(Phase.of(fields.restarts.relaxed, VariableChoice.INPUT_ORDER, ValueChoice.MIN));
    }
    List<Stage> stages = new ArrayList<>();
    for (Phase phase : phases) {
      stages.add(phase.stageFor(snapshot));
    }
    return new Settings(
        fields.engine,
        fields.threads,
        fields.pool,
        new Rules(
            fields.filtering == Filtering.AUTO,
            fields.filtering == Filtering.ENERGY,
            fields.stateless,
            fields.wake == Wake.ALWAYS,
            fields.wake != Wake.FIXED,
            /* thrifty= */ false,
            Rules.Strength.CLIQUES),
        plainSearch,
        List.copyOf(stages),
        fields.restarts.policyFor(snapshot),
        fields.methods,
        fields.seed,
        fields.lanes);
  }
}
