package dev.vicinity.cli.internal;

import dev.vicinity.formats.internal.answer.EarlierAnswer;
import dev.vicinity.formats.internal.instance.Formulation;
import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.write.Reason;
import dev.vicinity.formats.internal.write.Report;
import dev.vicinity.solver.Draft;
import dev.vicinity.solver.Result;
import dev.vicinity.solver.Search;
import dev.vicinity.solver.SolveOptions;
import dev.vicinity.solver.Solver;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

@Command(
    name = "solve",
    description = "Find the best answer that the limits allow.",
    abbreviateSynopsis = true,
    footer = {"", "Example:", "  vicinity solve examples/house.csv --output plan.csv"})
final class SolveCommand extends FileCommand {
  @Option(
      names = "--minimize",
      paramLabel = "GOAL",
      converter = GoalConverter.class,
      description =
          "makespan (default), peak:NAME for the least capacity of a resource,"
              + " or none to stop at the first solution."
              + " A packing or a colouring minimises its bins, height or colours by default.")
  Goal goal = Goal.MAKESPAN;

  @Option(
      names = "--search",
      paramLabel = "NAME",
      description = "auto (default), or plain depth-first search: input-order or smallest.")
  Search search = Search.AUTO;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds --search auto. Default: 0.")
  long seed;

  @Option(
      names = "--start-from",
      paramLabel = "FILE",
      description = "An earlier JSON or CSV answer to improve. One that is not valid is repaired.")
  @Nullable Path startFrom;

  static final class GoalConverter implements ITypeConverter<Goal> {
    private static final String PEAK = "peak:";

    @Override
    public Goal convert(String text) {
      if (text.equalsIgnoreCase("makespan")) {
        return Goal.MAKESPAN;
      }
      if (text.equalsIgnoreCase("none")) {
        return Goal.NONE;
      }
      if (text.regionMatches(true, 0, PEAK, 0, PEAK.length())
          && !text.substring(PEAK.length()).isBlank()) {
        return new Goal.Peak(text.substring(PEAK.length()));
      }
      throw new TypeConversionException("'" + text + "' is not one of makespan, peak:NAME, none");
    }
  }

  SolveCommand(Console console) {
    super(console);
  }

  @Override
  Goal goal() {
    return goal;
  }

  @Override
  Report run(Instance instance, Supplier<SolveOptions> options, double readSeconds) {
    long started = System.nanoTime();
    Optional<Reason> misfits = instance.misfits();
    if (misfits.isPresent()) {
      return Report.ofMisfits(instance.rows(), misfits.get(), readSeconds);
    }
    Formulation problem = instance.formulate(goal);
    double modelSeconds = secondsSince(started);
    Optional<Draft> draft = Optional.ofNullable(startFrom).flatMap(file -> draft(file, problem));
    double draftSeconds = secondsSince(started) - modelSeconds;
    SolveOptions settings = options.get().withSearch(search).withSeed(seed);
    Result result =
        Solver.solve(problem.model(), draft.map(settings::withStartFrom).orElse(settings));
    result.note().ifPresent(note -> console.note(startFrom + ": " + note));
    return Report.of(
        problem.answer().apply(result), result, readSeconds + draftSeconds, modelSeconds);
  }

  private Optional<Draft> draft(Path file, Formulation problem) {
    EarlierAnswer earlier = EarlierAnswer.read(file, problem);
    earlier.notes().forEach(note -> console.note(file + ": " + note));
    return earlier.draft();
  }
}
