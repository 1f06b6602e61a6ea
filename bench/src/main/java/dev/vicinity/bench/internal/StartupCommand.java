package dev.vicinity.bench.internal;

import dev.vicinity.bench.internal.dive.Scoreboard;
import dev.vicinity.bench.internal.dive.Timing;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Times the launcher as a user runs it, from the start of the process to its exit. */
@Command(
    name = "startup",
    sortOptions = false,
    description = "Times the whole process to the first solution of a small file.")
final class StartupCommand implements Callable<Integer> {
  private static final double TARGET_SECONDS = 0.4;

  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "FILE", description = "The problem. The target is for a j30 file.")
  Path file = Path.of("");

  @Option(names = "--launcher", description = "The command to time.")
  Path launcher = Path.of(".", "vicinity");

  @Option(names = "--repeats", description = "Timed runs, after one that may have to build.")
  int repeats = 21;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (repeats < 1) {
      throw new ParameterException(
          spec.commandLine(), "--repeats must be at least 1, not " + repeats);
    }
    run();
    List<Double> seconds = new ArrayList<>();
    while (seconds.size() < repeats) {
      seconds.add(run());
    }
    Timing timing = Timing.of("solve --minimize none", seconds, 0);
    PrintWriter out = spec.commandLine().getOut();
    out.println(Scoreboard.HEADINGS);
    out.println(Scoreboard.row(timing));
    out.println(Scoreboard.atMost("Whole process", timing.median(), TARGET_SECONDS, " s"));
    return 0;
  }

  private double run() throws IOException, InterruptedException {
    long began = System.nanoTime();
    Process process =
        new ProcessBuilder(
                launcher.toString(), "solve", file.toString(), "--minimize", "none", "--json")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String answer = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    int status = process.waitFor();
    long nanos = System.nanoTime() - began;
    if (status != 0 || !answer.contains("\"feasible\"")) {
      throw new IOException(file + ": no solution came, and the exit status is " + status);
    }
    return nanos / 1e9;
  }
}
