package dev.vicinity.cli.internal.tune;

import dev.vicinity.formats.internal.instance.Formulation;
import dev.vicinity.solver.Listener;
import dev.vicinity.solver.Result;
import dev.vicinity.solver.SolveOptions;
import dev.vicinity.solver.Solver;
import dev.vicinity.solver.Status;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * A search, to the objective and the bound that the defaults reach, or to its end if that comes
 * first. A plain search for any solution must also find the same one.
 *
 * @param seed empty for a plain search, which has no random choices
 */
public record SearchJob(
    String file,
    Formulation problem,
    String objectiveName,
    SolveOptions options,
    OptionalLong seed,
    LongSupplier clock)
    implements Job {

  @Override
  public Optional<Course> survey(long enough, long deadline) {
    long began = clock.getAsLong();
    AtomicLong stop = new AtomicLong(deadline);
    AtomicLong lastGain = new AtomicLong(began);
    Result result =
        solve(
            Setting.DEFAULTS,
            stop,
            soFar -> {
              lastGain.set(clock.getAsLong());
              if (soFar.objective().isPresent()) {
                stop.set(Math.min(deadline, began + enough));
              }
            });
    long ended = Claim.of(result).isOpen() ? lastGain.get() : clock.getAsLong();
    return result.status() == Status.UNKNOWN
        ? Optional.empty()
        : Optional.of(new Target(this, result, ended - began, enough));
  }

  private Result solve(Setting setting, AtomicLong stop, Consumer<Result> onGain) {
    Listener listener =
        new Listener() {
          @Override
          public void onSolution(Result soFar) {
            onGain.accept(soFar);
          }

          @Override
          public void onBound(Result soFar) {
            onGain.accept(soFar);
          }
        };
    return Solver.solve(
        problem.model(),
        setting
            .applyTo(options)
            .withSeed(seed.orElse(0))
            .withListener(listener)
            .withCancellation(() -> clock.getAsLong() >= stop.get()));
  }

  private record Target(SearchJob job, Result expected, long nanos, long enough) implements Course {
    @Override
    public String aim() {
      return Claim.of(expected).describe(job.objectiveName, job.problem.objectiveOffset());
    }

    @Override
    public Lap run(Setting setting, long deadline) {
      Claim aim = Claim.of(expected);
      AtomicLong stop = new AtomicLong(deadline);
      long began = job.clock.getAsLong();
      Result result =
          job.solve(
              setting,
              stop,
              soFar -> {
                if (Claim.of(soFar).reaches(aim)) {
                  stop.set(Long.MIN_VALUE);
                }
              });
      long taken = job.clock.getAsLong() - began;
      Claim claim = Claim.of(result);
      if (claim.contradicts(aim)) {
        throw new IllegalStateException(
            job.file + ": " + setting.label() + " gave " + claim + ", but the defaults " + aim);
      }
      return new Lap(claim.reaches(aim) ? compare(result) : Lap.Ending.CUT_OFF, taken);
    }

    private Lap.Ending compare(Result result) {
      return job.seed.isPresent() || expected.objective().isPresent()
          ? Lap.Ending.FINISHED
          : Listings.compare(
              job.problem.answer().apply(expected), job.problem.answer().apply(result));
    }

    @Override
    public Optional<Course> redraw(int draw, long deadline) {
      if (job.seed.isEmpty()) {
        return Optional.of(this);
      }
      OptionalLong other = OptionalLong.of(job.seed.getAsLong() + draw);
      return new SearchJob(job.file, job.problem, job.objectiveName, job.options, other, job.clock)
          .survey(enough, deadline);
    }
  }
}
