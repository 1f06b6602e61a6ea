package dev.vicinity.bench.internal.side;

import dev.vicinity.bench.internal.fork.ChildJvm;
import dev.vicinity.solver.Result;
import dev.vicinity.solver.SolveOptions;
import dev.vicinity.solver.Solver;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Solves a plain schedule, and the same with each kind of side constraint, each in a fresh JVM. */
@Command(
    name = "side",
    sortOptions = false,
    description = "Measures what a side constraint costs a large schedule.")
public final class SideCommand implements Callable<Integer> {
  private static final String ANSWER = "solved";
  private static final String COLUMNS = "%-8s %8s  %-10s %9s %8s %8s %8s%n";
  private static final long NONE = -1;

  @Spec CommandSpec spec = CommandSpec.create();

  @Option(names = "--shapes", split = ",", description = "The kinds of schedule.")
  List<Shape> shapes = new ArrayList<>(List.of(Shape.values()));

  @Option(names = "--tasks", split = ",", description = "The sizes, each of at least 100.")
  List<Integer> sizes = new ArrayList<>(List.of(10_000, 100_000));

  @Option(names = "--seconds", description = "The time for each solve.")
  double seconds = 5;

  @Option(names = "--seed", description = "Seeds the schedules.")
  long seed = 1;

  @Option(names = "--heap", description = "The most memory of each JVM.")
  String heap = "1g";

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (!(seconds > 0) || sizes.stream().anyMatch(size -> size < 100)) {
      throw new ParameterException(
          spec.commandLine(), "--seconds must be above 0, and --tasks at least 100");
    }
    print("shape", "tasks", "added", "makespan", "longer", "first", "slower");
    for (int tasks : sizes) {
      for (Shape shape : shapes) {
        long[] plain = solve(shape, tasks, List.of());
        report(shape, tasks, "nothing", plain, plain);
        for (Addition addition : Addition.values()) {
          report(shape, tasks, addition, solve(shape, tasks, List.of(addition)), plain);
        }
        report(shape, tasks, "all", solve(shape, tasks, List.of(Addition.values())), plain);
      }
    }
    return 0;
  }

  /** Runs in the child: prints the makespan, and the microseconds to the first solution. */
  public static void main(String[] args) {
    Set<Addition> additions = EnumSet.noneOf(Addition.class);
    Arrays.stream(args).skip(4).map(Addition::valueOf).forEach(additions::add);
    Sample sample =
        new Sample(
            Shape.valueOf(args[0]), Integer.parseInt(args[1]), Long.parseLong(args[2]), additions);
    Duration limit = Duration.ofNanos((long) (1e9 * Double.parseDouble(args[3])));
    Result result = Solver.solve(sample.model(), SolveOptions.defaults().withTimeLimit(limit));
    ChildJvm.answer(
        ANSWER,
        result.longObjective().orElse(NONE),
        (long) (1e6 * result.statistics().firstSolutionSeconds().orElse(0)));
  }

  private long[] solve(Shape shape, int tasks, List<Addition> additions)
      throws IOException, InterruptedException {
    List<String> arguments =
        Stream.concat(Stream.of(shape, tasks, seed, seconds), additions.stream())
            .map(Object::toString)
            .toList();
    return ChildJvm.with(List.of("-Xmx" + heap))
        .ask(SideCommand.class.getName(), arguments, ANSWER);
  }

  private void report(Shape shape, int tasks, Object added, long[] answer, long[] plain) {
    if (answer[0] == NONE || plain[0] == NONE) {
      print(shape, tasks, added, answer[0] == NONE ? "none" : answer[0], "-", "-", "-");
      return;
    }
    print(
        shape,
        tasks,
        added,
        answer[0],
        String.format(Locale.ROOT, "%.2f%%", 100.0 * (answer[0] - plain[0]) / plain[0]),
        String.format(Locale.ROOT, "%.2f s", answer[1] / 1e6),
        String.format(Locale.ROOT, "%.2fx", (double) answer[1] / plain[1]));
  }

  private void print(Object... cells) {
    spec.commandLine().getOut().print(COLUMNS.formatted(cells).toLowerCase(Locale.ROOT));
    spec.commandLine().getOut().flush();
  }
}
