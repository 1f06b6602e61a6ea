package dev.vicinity.bench.internal.quality;

import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.read.InstanceFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Solves every file of some public sets in this JVM, and scores the answers. */
@Command(
    name = "quality",
    sortOptions = false,
    description = "Measures the gap above the best known answers on public sets.")
public final class QualityCommand implements Callable<Integer> {
  private static final List<Entrant> ENTRANTS = List.of(new VicinityEntrant());

  @Spec CommandSpec spec = CommandSpec.create();

  @Option(names = "--sets", split = ",", description = "The sets to solve.")
  List<Suite> suites = new ArrayList<>(List.of(Suite.values()));

  @Option(names = "--seconds", description = "The time for each file, in place of its set's own.")
  @Nullable Double seconds;

  @Option(names = "--data", description = "The folder of sets, each with its bounds.csv.")
  Path data = Path.of("..", "shared", "data");

  private final List<String> contradictions = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    if (seconds != null && (seconds.isNaN() || seconds <= 0)) {
      throw new ParameterException(spec.commandLine(), "--seconds must be above 0, not " + seconds);
    }
    Map<Suite, List<Published>> files = new LinkedHashMap<>();
    for (Suite suite : suites) {
      files.put(suite, suite.files(data));
    }
    print(
        "Java %s, %d cores, one JVM. A file's time covers building the model and solving it."
            .formatted(Runtime.version(), Runtime.getRuntime().availableProcessors()));
    List<String> summary = new ArrayList<>();
    files.forEach(
        (suite, rows) ->
            ENTRANTS.forEach(entrant -> summary.addAll(score(entrant, suite, rows).summary())));
    print("");
    summary.forEach(this::print);
    contradictions.forEach(line -> spec.commandLine().getErr().println("bench: " + line));
    return contradictions.isEmpty() ? 0 : 1;
  }

  private Score score(Entrant entrant, Suite suite, List<Published> files) {
    double limit = seconds == null ? suite.seconds : seconds;
    String title = "%s on %s in %s s".formatted(entrant.name(), suite.label(), limit);
    Score score = new Score(title, suite.target);
    print("");
    print(title);
    print(Score.HEADINGS);
    for (Published file : files) {
      Instance instance = InstanceFiles.read(file.file());
      long started = System.nanoTime();
      Attempt attempt = entrant.solve(instance, Duration.ofMillis((long) (1000 * limit)));
      print(score.add(file, attempt, (System.nanoTime() - started) / 1e9));
      file.contradiction(attempt)
          .ifPresent(why -> contradictions.add(entrant.name() + " on " + file.name() + ": " + why));
    }
    return score;
  }

  private void print(String line) {
    spec.commandLine().getOut().println(line);
  }
}
