package dev.vicinity.cli.internal;

import dev.vicinity.formats.internal.answer.EarlierAnswer;
import dev.vicinity.formats.internal.instance.Formulation;
import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.write.Reason;
import dev.vicinity.formats.internal.write.Report;
import dev.vicinity.solver.Draft;
import dev.vicinity.solver.Result;
import dev.vicinity.solver.SolveOptions;
import dev.vicinity.solver.Solver;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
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

  private @Nullable Patience patience;

  SolveCommand(Console console) {
    super(console);
  }

  @Override
  Goal goal() {
    return search.goal;
  }

  @Override
  <T> Optional<T> prepare(Supplier<T> step) {
    // An earlier answer is never lost to a limit, and --output may be about to replace it.
    if (startFrom != null) {
      return super.prepare(step);
    }
    if (patience == null) {
      patience = new Patience(console, limits.millisLeft(console));
    }
    return patience.await(step::get);
  }

  @Override
  Report run(Instance instance, Supplier<SolveOptions> options, double readSeconds) {
    long started = System.nanoTime();
    Optional<Reason> misfits = instance.misfits();
    if (misfits.isPresent()) {
      return Report.ofMisfits(instance.rows(), misfits.get(), readSeconds);
    }
    Optional<Formulation> built = prepare(() -> instance.formulate(goal()));
    double modelSeconds = secondsSince(started);
    if (built.isEmpty()) {
      return Report.ofUnstarted(instance.rows(), readSeconds, modelSeconds);
    }
    Formulation problem = built.get();
    Optional<Draft> draft = Optional.ofNullable(startFrom).flatMap(path -> draft(path, problem));
    double draftSeconds = secondsSince(started) - modelSeconds;
    SolveOptions settings = search.applyTo(options.get()).withCancellation(console.interrupted());
    Result result =
        Solver.solve(problem.model(), draft.map(settings::withStartFrom).orElse(settings));
    result.note().ifPresent(note -> console.note(startFrom + ": " + note));
    return Report.of(
        problem.answer().apply(result), result, readSeconds + draftSeconds, modelSeconds);
  }

  private Optional<Draft> draft(Path answer, Formulation problem) {
    EarlierAnswer earlier = EarlierAnswer.read(answer, problem);
    earlier.notes().forEach(note -> console.note(answer + ": " + note));
    return earlier.draft();
  }
}
