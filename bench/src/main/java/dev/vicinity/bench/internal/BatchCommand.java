package dev.vicinity.bench.internal;

import dev.vicinity.bench.internal.dive.Scoreboard;
import dev.vicinity.bench.internal.dive.Timing;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Times whole batches on one thread and on two, in turns, and compares their answers. */
@Command(
    name = "batch",
    sortOptions = false,
    description = "Times a batch on two threads against one.")
final class BatchCommand implements Callable<Integer> {
  /**
   * The speed-up to reach on a whole folder, and on a few files, where compiling counts for more.
   */
  private static final double TARGET = 1.8;

  private static final double SHORT_TARGET = 1.6;

  /** A whole process, and the files that it wrote, by name and without their times. */
  private record Batch(double seconds, Map<String, String> written) {}

  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "DIR", description = "The instances. The target is for PSPLIB j120.")
  Path folder = Path.of("");

  @Option(names = "--launcher", description = "The command to time.")
  Path launcher = Path.of(".", "vicinity");

  @Option(names = "--work", description = "The work limit of each instance.")
  long work = 50_000_000;

  @Option(
      names = "--files",
      paramLabel = "N",
      description =
          "Takes only the first N files by name that run to the work limit, found by an untimed batch.")
  @Nullable Integer files;

  @Option(names = "--repeats", description = "Timed runs of each.")
  int repeats = 3;

  private List<Path> inputs = List.of();
  private @Nullable Map<String, String> answers;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (repeats < 1) {
      throw new ParameterException(
          spec.commandLine(), "--repeats must be at least 1, not " + repeats);
    }
    if (files != null && files < 1) {
      throw new ParameterException(spec.commandLine(), "--files must be at least 1, not " + files);
    }
    // The launcher may have to build first.
    run(List.of("--version"));
    inputs = files == null ? List.of(folder) : unproved(files);
    List<Double> one = new ArrayList<>();
    List<Double> two = new ArrayList<>();
    while (one.size() < repeats) {
      one.add(time(1));
      two.add(time(2));
    }
    Timing alone = Timing.of("1 thread", one, 0);
    Timing shared = Timing.of("2 threads", two, 0);
    PrintWriter out = spec.commandLine().getOut();
    out.println(Scoreboard.HEADINGS);
    out.println(Scoreboard.row(alone));
    out.println(Scoreboard.row(shared));
    double ratio = alone.median() / shared.median();
    double target = files == null ? TARGET : SHORT_TARGET;
    out.printf(
        Locale.ROOT,
        "  Speed-up: %.2fx, target %.1fx %s%n",
        ratio,
        target,
        ratio >= target ? "met" : "MISSED");
    return 0;
  }

  /** The first files that the work limit stops. One that is proved early would time nothing. */
  private List<Path> unproved(int count) throws IOException, InterruptedException {
    List<Path> left = list(folder);
    List<Path> open = new ArrayList<>();
    while (open.size() < count) {
      if (left.isEmpty()) {
        throw new IOException(folder + ": only " + open.size() + " files run to the work limit");
      }
      List<Path> tried = left.subList(0, Math.min(left.size(), count - open.size()));
      left = left.subList(tried.size(), left.size());
      Map<String, String> written = batch(tried, 2).written;
      tried.stream()
          .filter(
              file ->
                  written
                      .getOrDefault(file.getFileName() + ".json", "")
                      .contains("\"status\":\"feasible\""))
          .forEach(open::add);
    }
    return open;
  }

  private double time(int threads) throws IOException, InterruptedException {
    Batch batch = batch(inputs, threads);
    if (answers != null && !answers.equals(batch.written)) {
      throw new IOException("the answers differ between runs");
    }
    answers = batch.written;
    return batch.seconds;
  }

  private Batch batch(List<Path> paths, int threads) throws IOException, InterruptedException {
    Path output = Files.createTempDirectory("vicinity-batch");
    try {
      List<String> args = new ArrayList<>(List.of("batch"));
      paths.forEach(path -> args.add(path.toString()));
      args.addAll(List.of("--work-limit=" + work, "--threads=" + threads, "--output=" + output));
      long began = System.nanoTime();
      run(args);
      long nanos = System.nanoTime() - began;
      Map<String, String> written = new HashMap<>();
      for (Path file : list(output)) {
        written.put(
            output.relativize(file).toString(),
            Files.readString(file).replaceAll("\\d+\\.\\d+|\"parallelWaves\":\\d+", ""));
      }
      return new Batch(nanos / 1e9, written);
    } finally {
      for (Path file : list(output)) {
        Files.delete(file);
      }
      Files.delete(output);
    }
  }

  private void run(List<String> args) throws IOException, InterruptedException {
    List<String> words = Stream.concat(Stream.of(launcher.toString()), args.stream()).toList();
    int status =
        new ProcessBuilder(words)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start()
            .waitFor();
    if (status != 0) {
      throw new IOException(String.join(" ", words) + " ended with status " + status);
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
