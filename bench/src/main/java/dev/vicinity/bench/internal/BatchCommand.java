package dev.vicinity.bench.internal;

import dev.vicinity.bench.internal.dive.Scoreboard;
import dev.vicinity.bench.internal.dive.Timing;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
  private static final double TARGET = 1.8;

  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "DIR", description = "The instances. The target is for PSPLIB j120.")
  Path folder = Path.of("");

  @Option(names = "--launcher", description = "The command to time.")
  Path launcher = Path.of(".", "vicinity");

  @Option(names = "--work", description = "The work limit of each instance.")
  long work = 50_000_000;

  @Option(names = "--repeats", description = "Timed runs of each.")
  int repeats = 3;

  private @Nullable List<String> answers;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (repeats < 1) {
      throw new ParameterException(
          spec.commandLine(), "--repeats must be at least 1, not " + repeats);
    }
    // The launcher may have to build first.
    run(List.of("--version"));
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
    out.printf(
        Locale.ROOT,
        "  Speed-up: %.2fx, target %.1fx %s%n",
        ratio,
        TARGET,
        ratio >= TARGET ? "met" : "MISSED");
    return 0;
  }

  private double time(int threads) throws IOException, InterruptedException {
    Path output = Files.createTempDirectory("vicinity-batch");
    try {
      long began = System.nanoTime();
      run(
          List.of(
              "batch",
              folder.toString(),
              "--work-limit=" + work,
              "--threads=" + threads,
              "--output=" + output));
      long nanos = System.nanoTime() - began;
      List<String> found = new ArrayList<>();
      for (Path file : list(output)) {
        found.add(Files.readString(file).replaceAll("\\d+\\.\\d+|\"parallelWaves\":\\d+", ""));
      }
      if (answers != null && !answers.equals(found)) {
        throw new IOException("the answers differ between runs");
      }
      answers = found;
      return nanos / 1e9;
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
