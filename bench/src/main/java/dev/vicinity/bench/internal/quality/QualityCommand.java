package dev.vicinity.bench.internal.quality;

import dev.vicinity.bench.internal.contest.Entrant;
import dev.vicinity.bench.internal.contest.Referee;
import dev.vicinity.solver.internal.Method;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Has each entrant solve every file of some sets, and scores the answers. */
@Command(
    name = "quality",
    sortOptions = false,
    description = "Measures the answers in a fixed time, against targets and beside CP-SAT.")
public final class QualityCommand implements Callable<Integer> {
  private static final double MOST_SECONDS = 1e6;

  @Spec CommandSpec spec = CommandSpec.create();

  @Option(names = "--sets", split = ",", description = "The sets to solve.")
  List<Suite> suites = new ArrayList<>(List.of(Suite.values()));

  @Option(
      names = "--entrants",
      split = ",",
      description = "The solvers to run. The summary also shows any that the record has in full.")
  List<Entrant> entrants = new ArrayList<>(List.of(Entrant.values()));

  @Option(names = "--seconds", description = "The time for each file, in place of its set's own.")
  @Nullable Double seconds;

  @Option(names = "--files", paramLabel = "N", description = "Solves a set's first N files only.")
  @Nullable Integer most;

  @Option(
      names = "--without",
      split = ",",
      paramLabel = "METHOD",
      description = "Improvers for Vicinity to leave out: ${COMPLETION-CANDIDATES}.")
  Set<Method> omitted = EnumSet.noneOf(Method.class);

  @Option(
      names = "--record",
      paramLabel = "FILE",
      description = "Appends each result to a CSV file, and reuses those that it holds.")
  @Nullable Path recordFile;

  @Option(names = "--data", description = "The folder of sets, each with its bounds.csv.")
  Path data = Path.of("..", "shared", "data");

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (seconds != null && !(seconds > 0 && seconds <= MOST_SECONDS)) {
      throw new ParameterException(
          spec.commandLine(), "--seconds must be above 0 and at most a million, not " + seconds);
    }
    if (most != null && most < 1) {
      throw new ParameterException(spec.commandLine(), "--files must be above 0, not " + most);
    }
    Ledger ledger = new Ledger(recordFile);
    Map<Suite, List<Known>> files = new LinkedHashMap<>();
    for (Suite suite : suites) {
      files.put(suite, suite.roster.files(data, most == null ? Integer.MAX_VALUE : most));
    }
    print(
        "Java %s, %d cores, a JVM for each set and entrant. Times cover building the model."
            .formatted(Runtime.version(), Runtime.getRuntime().availableProcessors()));
    List<Standing> standings = new ArrayList<>();
    for (Map.Entry<Suite, List<Known>> set : files.entrySet()) {
      for (Entrant entrant : entrants) {
        if (set.getKey().admits(entrant)) {
          run(entrant, set.getKey(), set.getValue(), ledger);
        }
      }
      standings.add(standing(set.getKey(), set.getValue(), ledger));
    }
    print("");
    if (!omitted.isEmpty()) {
      print("Vicinity is " + label(Entrant.VICINITY));
    }
    print(Standing.HEADINGS);
    standings.forEach(standing -> standing.lines().forEach(this::print));
    List<String> faults = standings.stream().flatMap(each -> each.faults().stream()).toList();
    faults.forEach(line -> spec.commandLine().getErr().println("bench: " + line));
    return faults.isEmpty() ? 0 : 1;
  }

  private void run(Entrant entrant, Suite suite, List<Known> files, Ledger ledger)
      throws IOException, InterruptedException {
    List<String> flags = suite.flags(entrant);
    print("");
    print(
        "%s on %s in %s s %s"
            .formatted(label(entrant), suite, limit(suite), String.join(" ", flags))
            .strip());
    print(Entry.HEADINGS);
    List<Entry> recorded = entries(entrant, suite, files, ledger);
    recorded.forEach(entry -> print(entry.line() + "  (recorded)"));
    List<Known> rest = new ArrayList<>(files);
    rest.removeAll(recorded.stream().map(Entry::file).toList());
    Duration time = Duration.ofNanos((long) (1e9 * limit(suite)));
    Referee.STANDARD.run(
        new Referee.Terms(entrant, omitted, flags, time),
        rest.stream().map(Known::source).toList(),
        (attempt, index) -> {
          ledger.add(key(entrant, suite, rest.get(index)), attempt);
          print(new Entry(rest.get(index), attempt).line());
        });
  }

  private Standing standing(Suite suite, List<Known> files, Ledger ledger) {
    Map<Entrant, List<Entry>> complete = new EnumMap<>(Entrant.class);
    for (Entrant entrant : Entrant.values()) {
      List<Entry> entries = entries(entrant, suite, files, ledger);
      if (entries.size() == files.size()) {
        complete.put(entrant, entries);
      }
    }
    return new Standing(suite, limit(suite), files, complete);
  }

  private List<Entry> entries(Entrant entrant, Suite suite, List<Known> files, Ledger ledger) {
    List<Entry> entries = new ArrayList<>();
    for (Known file : files) {
      ledger.find(key(entrant, suite, file)).ifPresent(each -> entries.add(new Entry(file, each)));
    }
    return entries;
  }

  private String key(Entrant entrant, Suite suite, Known file) {
    return Ledger.key(label(entrant), suite, file, limit(suite));
  }

  /** Vicinity without some improvers is another entrant, with records of its own. */
  private String label(Entrant entrant) {
    if (entrant != Entrant.VICINITY || omitted.isEmpty()) {
      return entrant.label();
    }
    return omitted.stream()
        .map(method -> method.name().toLowerCase(Locale.ROOT))
        .sorted()
        .collect(Collectors.joining("+", entrant.label() + "-without-", ""));
  }

  private double limit(Suite suite) {
    return seconds == null ? suite.seconds : seconds;
  }

  private void print(String line) {
    spec.commandLine().getOut().println(line);
  }
}
