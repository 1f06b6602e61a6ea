package dev.vicinity.cli.internal;

import dev.vicinity.cli.internal.tune.Course;
import dev.vicinity.cli.internal.tune.Findings;
import dev.vicinity.cli.internal.tune.FindingsJson;
import dev.vicinity.cli.internal.tune.FindingsText;
import dev.vicinity.cli.internal.tune.Job;
import dev.vicinity.cli.internal.tune.PropagationJob;
import dev.vicinity.cli.internal.tune.SearchJob;
import dev.vicinity.cli.internal.tune.Tuner;
import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.instance.ScheduleInstance;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.solver.Search;
import dev.vicinity.solver.SolveOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.function.LongSupplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "tune",
    description = {
      "Find the fastest options for your own files.",
      "Tries --decomposition, --alpha, --condition, --parallel-threshold and --threads, one at a"
          + " time. Any of them that you give is held at your value."
    },
    abbreviateSynopsis = true,
    footer = {
      "",
      "Example:",
      "  vicinity generate tight --tasks 20000 > tight.csv",
      "  vicinity tune tight.csv --job propagate --time-limit 20"
    })
final class TuneCommand implements Callable<Integer> {
  private static final int MOST_SECONDS = 1_000_000;
  private static final int MOST_REPEATS = 1_000;

  /** What is timed. */
  enum Kind {
    SOLVE,
    DIVE,
    PROPAGATE
  }

  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "Problems typical of yours.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--job",
      paramLabel = "NAME",
      description =
          "What to time: solve (default), to the objective and bound that the defaults reach;"
              + " dive, plain search to the first solution; or propagate.")
  Kind kind = Kind.SOLVE;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For everything, counted from process start. Default: 60.")
  Double timeLimit = 60.0;

  @Option(names = "--repeats", paramLabel = "N", description = "Timings of a setting. Default: 5.")
  int repeats = 5;

  @Option(names = "--json", description = "Print the findings as JSON, and nothing else.")
  boolean json;

  @Mixin final InputOptions input = new InputOptions();
  @Mixin final SearchOptions search = new SearchOptions();
  @Mixin final EngineOptions engine = new EngineOptions();

  private final Console console;

  TuneCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    checkUsage();
    SolveOptions options = search.applyTo(engine.settings(spec));
    int cores = Runtime.getRuntime().availableProcessors();
    Candidates candidates = Candidates.of(engine, search.condition, kind != Kind.PROPAGATE, cores);
    require(!candidates.changes().isEmpty(), "every option is given, so none is left to tune");
    long origin = System.nanoTime() - 1_000_000 * console.uptimeMillis().getAsLong();
    LongSupplier clock = () -> System.nanoTime() - origin;
    long deadline = (long) (1e9 * timeLimit);
    List<Job> jobs = new ArrayList<>();
    long millisLeft = Math.max(0, deadline - clock.getAsLong()) / 1_000_000;
    Patience patience = new Patience(console, millisLeft, files, true);
    for (Path file : files) {
      Optional<Job> read =
          clock.getAsLong() < deadline
              ? patience.await(() -> job(file, options, clock))
              : Optional.empty();
      jobs.add(read.orElse(new Unread(file.toString())));
    }
    Findings findings = new Tuner(candidates.changes(), repeats, clock).tune(jobs, deadline);
    if (json) {
      console.print(out -> FindingsJson.write(findings, candidates.held(), out));
    } else {
      console.print(out -> FindingsText.write(findings, candidates.held(), out));
    }
    return findings.hasComparison() ? ExitStatus.ANSWER : ExitStatus.LIMIT;
  }

  /** A file that had not been read by the time limit. */
  private record Unread(String file) implements Job {
    @Override
    public Optional<Course> survey(long enough, long deadline) {
      return Optional.empty();
    }
  }

  private Job job(Path file, SolveOptions options, LongSupplier clock) {
    Goal goal = kind == Kind.SOLVE ? search.goal : Goal.NONE;
    Instance instance = input.read(file, goal, console);
    if (kind == Kind.PROPAGATE) {
      if (!(instance instanceof ScheduleInstance tasks)) {
        throw InputOptions.needsTasks(
            file.toString(), "--job propagate", instance, "use another job");
      }
      return new PropagationJob(file.toString(), tasks, options, clock);
    }
    if (instance.misfits().isPresent()) {
      throw new InputException(
          file.toString(), "there is nothing to time: " + instance.misfits().get().message());
    }
    Search order =
        kind == Kind.DIVE && search.search == Search.AUTO ? Search.INPUT_ORDER : search.search;
    return new SearchJob(
        file.toString(),
        instance.formulate(goal),
        instance.objectiveName(goal),
        options.withSearch(order),
        order == Search.AUTO ? OptionalLong.of(search.seed) : OptionalLong.empty(),
        clock);
  }

  private void checkUsage() {
    require(
        timeLimit >= 0 && timeLimit <= MOST_SECONDS,
        "the time limit must be 0 to " + MOST_SECONDS + " seconds");
    require(repeats >= 1 && repeats <= MOST_REPEATS, "--repeats must be 1 to " + MOST_REPEATS);
    List<String> meaningless =
        switch (kind) {
          case SOLVE -> List.of();
          case DIVE -> List.of("--minimize", "--seed", "--lanes");
          case PROPAGATE -> List.of("--minimize", "--seed", "--lanes", "--search", "--condition");
        };
    for (String option : meaningless) {
      require(
          !spec.commandLine().getParseResult().hasMatchedOption(option),
          option + " means nothing to --job " + Choices.spelling(kind) + "; leave it out");
    }
  }

  private void require(boolean holds, String message) {
    if (!holds) {
      throw new ParameterException(spec.commandLine(), message);
    }
  }
}
