package dev.vicinity.cli.internal;

import dev.vicinity.formats.internal.answer.EarlierAnswer;
import dev.vicinity.formats.internal.instance.Formulation;
import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.table.TimeAxis;
import dev.vicinity.formats.internal.write.Reason;
import dev.vicinity.formats.internal.write.Report;
import dev.vicinity.solver.Result;
import dev.vicinity.solver.SolveOptions;
import dev.vicinity.solver.Solver;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "solve",
    description = "Find the best answer that the limits allow.",
    abbreviateSynopsis = true,
    footer = {"", "Example:", "  vicinity solve examples/house.csv --output plan.csv"})
final class SolveCommand extends FileCommand {
  @Mixin final SearchOptions search = new SearchOptions();

  @Option(
      names = "--start-from",
      paramLabel = "FILE",
      description = "An earlier JSON or CSV answer to improve. One that is not valid is repaired.")
  @Nullable Path startFrom;

  SolveCommand(Console console) {
    super(console);
  }

  @Override
  Goal goal() {
    return search.goal;
  }

  @Override
  @Nullable Path earlierAnswer() {
    return startFrom;
  }

  @Override
  boolean finishesSmallInputs() {
    return startFrom != null;
  }

  @Override
  Report run(
      Instance instance,
      IntFunction<SolveOptions> options,
      double readSeconds,
      Patience patience,
      Progress progress) {
    long started = System.nanoTime();
    Optional<Reason> misfits = instance.misfits();
    if (misfits.isPresent()) {
      return Report.ofMisfits(instance.rows(), misfits.get(), readSeconds);
    }
    Optional<Formulation> built = patience.await(() -> instance.formulate(goal()));
    double modelSeconds = secondsSince(started);
    if (built.isEmpty()) {
      return Report.ofUnstarted(instance.rows(), readSeconds, modelSeconds);
    }
    Formulation problem = built.get();
    Optional<EarlierAnswer> earlier = readEarlier(problem, patience, progress);
    double inputSeconds = readSeconds + secondsSince(started) - modelSeconds;
    if (startFrom != null && earlier.isEmpty()) {
      return Report.ofUnstarted(instance.rows(), inputSeconds, modelSeconds);
    }
    progress.startClock(modelSeconds);
    progress.showWithOffset(problem.objectiveOffset());
    progress.enter("solving");
    SolveOptions fresh =
        search.applyTo(options.apply(problem.decisions().size())).withListener(progress);
    SolveOptions settings =
        earlier.flatMap(EarlierAnswer::draft).map(fresh::withStartFrom).orElse(fresh);
    TimeAxis axis = problem.decisions().axis();
    Optional<Result> found =
        TimeZero.explain(
            file.toString(),
            axis,
            () -> patience.awaitSolver(() -> Solver.solve(problem.model(), settings), progress));
    if (found.isEmpty()) {
      double spent = readSeconds + secondsSince(started) - inputSeconds;
      return Report.ofUnstarted(instance.rows(), inputSeconds, spent);
    }
    Result result = found.get();
    result.note().ifPresent(note -> console.note(startFrom + ": " + note + TimeZero.remark(axis)));
    return problem.report(result, inputSeconds, modelSeconds);
  }

  private Optional<EarlierAnswer> readEarlier(
      Formulation problem, Patience patience, Progress progress) {
    Path answer = startFrom;
    if (answer == null) {
      return Optional.empty();
    }
    progress.enter("reading the earlier answer");
    Optional<EarlierAnswer> earlier = patience.await(() -> EarlierAnswer.read(answer, problem));
    earlier.ifPresent(read -> read.notes().forEach(note -> console.note(answer + ": " + note)));
    return earlier;
  }
}
