package dev.vicinity.bench.internal;

import dev.vicinity.bench.internal.dive.Timing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/**
 * Times the launcher's whole process to a first answer on {@code generate tight}, where list
 * scheduling fails. One thread and two take turns, and must give the same answer.
 */
@Command(
    name = "regions",
    sortOptions = false,
    description = "Times the first answer on tight tables, on two threads and on one.")
final class RegionsCommand implements Callable<Integer> {
  /** The capacity that the family is packed for. */
  private static final int TIGHT = 30;

  private static final String COLUMNS = "%9s %8s %6s %9s %9s %9s %9s %9s%n";
  private static final Pattern SOLVE_SECONDS = Pattern.compile("\"solveSeconds\":\\s*([\\d.]+)");

  @Spec CommandSpec spec = CommandSpec.create();

  @Option(names = "--tasks", split = ",", description = "The sizes at capacity 30, or 0 for none.")
  List<Integer> sizes = new ArrayList<>(List.of(1_000, 10_000, 100_000));

  @Option(names = "--seeds", description = "How many tables of each such size.")
  int seeds = 5;

  @Option(
      names = "--spare-tasks",
      split = ",",
      description = "The sizes at capacity 31, or 0 for none.")
  List<Integer> spareSizes = new ArrayList<>(List.of(100_000, 1_000_000));

  @Option(names = "--spare-seeds", description = "How many tables of each such size.")
  int spareSeeds = 3;

  @Option(names = "--seconds", description = "The time limit of each run.")
  int seconds = 120;

  @Option(names = "--heap", description = "The most memory of each run.")
  String heap = "2g";

  @Option(names = "--launcher", description = "The command to time.")
  Path launcher = Path.of(".", "vicinity");

  /** The seconds of a process and of the solve within it, and its answer without any times. */
  private record Run(double whole, double solving, String answer) {}

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (seeds < 1 || spareSeeds < 1 || seconds < 1) {
      throw new ParameterException(
          spec.commandLine(), "--seeds, --spare-seeds and --seconds must be at least 1");
    }
    Path table = Files.createTempFile("vicinity-tight", ".csv");
    Path answer = Files.createTempFile("vicinity-answer", ".json");
    try {
      print("tasks", "capacity", "seeds", "median", "worst", "1 thread", "speed-up", "in solve");
      for (int tasks : sizes) {
        measure(tasks, TIGHT, seeds, table, answer);
      }
      for (int tasks : spareSizes) {
        measure(tasks, TIGHT + 1, spareSeeds, table, answer);
      }
      return 0;
    } finally {
      Files.delete(table);
      Files.delete(answer);
    }
  }

  /** Prints a row. Its speed-ups are of the total over the seeds. */
  private void measure(int tasks, int capacity, int tables, Path table, Path answer)
      throws IOException, InterruptedException {
    if (tasks == 0) {
      return;
    }
    List<Run> one = new ArrayList<>();
    List<Run> two = new ArrayList<>();
    for (int seed = 1; seed <= tables; seed++) {
      launch(table, "generate", "tight", "--tasks=" + tasks, "--seed=" + seed);
      two.add(solve(table, capacity, 2, answer));
      one.add(solve(table, capacity, 1, answer));
      if (!one.get(seed - 1).answer.equals(two.get(seed - 1).answer)) {
        throw new IOException("threads change the answer on " + tasks + " tasks, seed " + seed);
      }
    }
    Timing shared = Timing.of("", two.stream().map(Run::whole).toList(), 0);
    Timing alone = Timing.of("", one.stream().map(Run::whole).toList(), 0);
    print(
        tasks,
        capacity,
        tables,
        figure(shared.median(), " s"),
        figure(shared.most(), " s"),
        figure(alone.median(), " s"),
        figure(total(one, Run::whole) / total(two, Run::whole), "x"),
        figure(total(one, Run::solving) / total(two, Run::solving), "x"));
  }

  private Run solve(Path table, int capacity, int threads, Path answer)
      throws IOException, InterruptedException {
    long began = System.nanoTime();
    launch(
        answer,
        "solve",
        table.toString(),
        "--capacity=power=" + capacity,
        "--minimize=none",
        "--time-limit=" + seconds,
        "--threads=" + threads,
        "--json");
    double whole = (System.nanoTime() - began) / 1e9;
    String json = Files.readString(answer);
    Matcher solving = SOLVE_SECONDS.matcher(json);
    if (!json.contains("\"feasible\"") || !solving.find()) {
      throw new IOException("no solution came in " + seconds + " s on " + threads + " threads");
    }
    String timeless = json.substring(0, json.lastIndexOf("\"stats\""));
    return new Run(whole, Double.parseDouble(solving.group(1)), timeless);
  }

  private void launch(Path output, String... args) throws IOException, InterruptedException {
    List<String> words = Stream.concat(Stream.of(launcher.toString()), Stream.of(args)).toList();
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().merge("JAVA_OPTS", "-Xmx" + heap, (own, most) -> own + " " + most);
    int status = builder.start().waitFor();
    if (status != 0) {
      throw new IOException(String.join(" ", words) + " ended with status " + status);
    }
  }

  private static double total(List<Run> runs, ToDoubleFunction<Run> time) {
    return runs.stream().mapToDouble(time).sum();
  }

  private static String figure(double value, String unit) {
    return String.format(Locale.ROOT, "%.2f%s", value, unit);
  }

  private void print(Object... cells) {
    spec.commandLine().getOut().print(COLUMNS.formatted(cells));
    spec.commandLine().getOut().flush();
  }
}
