package dev.vicinity.bench.internal;

import dev.vicinity.bench.internal.choco4.ChocoDiver;
import dev.vicinity.bench.internal.choco4.ChocoDiver.Filter;
import dev.vicinity.bench.internal.choco4.ChocoDiver.Scheme;
import dev.vicinity.bench.internal.dive.Contender;
import dev.vicinity.bench.internal.dive.Course;
import dev.vicinity.bench.internal.dive.Laps;
import dev.vicinity.bench.internal.dive.Scoreboard;
import dev.vicinity.bench.internal.dive.Timing;
import dev.vicinity.bench.internal.dive.VicinityDiver;
import dev.vicinity.bench.internal.fork.JvmOptions;
import dev.vicinity.engine.Decomposition;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Times the narrow dive beside Choco 4: warm, cold, and at a size that FULL can finish. */
@Command(
    name = "dive",
    sortOptions = false,
    description = "Times the dive on the narrow family beside Choco 4.10.17.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class DiveCommand implements Callable<Integer> {
  private static final int WARM_TASKS = 20_000;
  private static final int WARM_TARGET = 50;
  private static final int COLD_TASKS = 40_000;
  private static final int COLD_TARGET = 20;

  private static final String METHOD =
      """
      The dive: depth-first search to the first solution, input order, earliest start first.
      Timed: from arrays of tasks to an array of starts, so model, graph and search. A cold time
        includes class loading and compilation, but not starting the JVM or generating the tasks.
      Capacity: the least at which a reference time-tabling dive never fails.
      Every timed solution is compared with the reference's, start by start.
      Ratios are of medians. SWEEP is the paper's filter; NAIVETIME is Choco's fastest here.""";

  @Spec CommandSpec spec;

  @Option(names = "--warm", description = "Tasks in the warm comparison; 0 skips it.")
  int warmTasks = WARM_TASKS;

  @Option(names = "--cold", description = "Tasks in the cold comparison; 0 skips it.")
  int coldTasks = COLD_TASKS;

  @Option(names = "--full", description = "Tasks in the comparison with FULL; 0 skips it.")
  int fullTasks = 5_000;

  @Option(names = "--seed", description = "Seeds the instances.")
  long seed = 1;

  @Option(names = "--repeats", description = "Timed dives in the warm comparison.")
  int repeats = 5;

  @Option(names = "--cold-repeats", description = "Fresh JVMs in the cold comparison.")
  int coldRepeats = 3;

  @Option(names = "--warm-up", description = "Seconds of untimed dives before the warm ones.")
  int warmUpSeconds = 5;

  @Option(names = "--cap", description = "Seconds after which a dive is given up.")
  int capSeconds = 30;

  @Option(
      names = "--filters",
      split = ",",
      defaultValue = "SWEEP,NAIVETIME",
      description = "Choco's filters to try, of ${COMPLETION-CANDIDATES}.")
  List<Filter> filters;

  @Mixin JvmOptions jvms;

  @Override
  public Integer call() throws IOException, InterruptedException {
    requireAtLeast(0, "--warm", "--cold", "--full", "--warm-up");
    requireAtLeast(1, "--repeats", "--cold-repeats", "--cap");
    print(METHOD);
    print(jvms.describe());
    Duration cap = Duration.ofSeconds(capSeconds);
    compare(
        "Warm, %d dives after %d s of warm-up".formatted(repeats, warmUpSeconds),
        warmTasks,
        Laps.warm(Duration.ofSeconds(warmUpSeconds), repeats, cap),
        warmTasks == WARM_TASKS ? OptionalInt.of(WARM_TARGET) : OptionalInt.empty(),
        Scheme.SELF);
    compare(
        "Cold, %d fresh JVMs".formatted(coldRepeats),
        coldTasks,
        Laps.cold(coldRepeats, cap),
        coldTasks == COLD_TASKS ? OptionalInt.of(COLD_TARGET) : OptionalInt.empty(),
        Scheme.SELF);
    compare(
        "With FULL, one cold dive",
        fullTasks,
        Laps.cold(1, cap),
        OptionalInt.empty(),
        Scheme.values());
    return 0;
  }

  private void compare(String title, int tasks, Laps laps, OptionalInt target, Scheme... schemes)
      throws IOException, InterruptedException {
    if (tasks == 0) {
      return;
    }
    Course course = Course.narrow(tasks, seed);
    print("");
    print(title + ": " + course);
    print(Scoreboard.HEADINGS);
    Timing tuned = time(new VicinityDiver(Decomposition.AUTO).contender(), course, laps);
    Timing graph = time(new VicinityDiver(Decomposition.NEIGHBOURHOOD).contender(), course, laps);
    List<String> ratios = new ArrayList<>();
    for (Scheme scheme : schemes) {
      List<Timing> peers = new ArrayList<>();
      for (Filter filter : filters) {
        peers.add(time(new ChocoDiver(scheme, filter).contender(), course, laps));
      }
      peers.forEach(peer -> ratios.add(Scoreboard.ratio(tuned, List.of(peer), target)));
      ratios.add(Scoreboard.ratio(graph, peers, OptionalInt.empty()));
    }
    ratios.forEach(this::print);
  }

  private Timing time(Contender contender, Course course, Laps laps)
      throws IOException, InterruptedException {
    Timing timing = laps.time(contender, course, jvms.jvm());
    print(Scoreboard.row(timing));
    return timing;
  }

  private void requireAtLeast(int least, String... options) {
    for (String option : options) {
      int value = spec.findOption(option).getValue();
      if (value < least) {
        throw new ParameterException(
            spec.commandLine(), "%s must be at least %d, not %d".formatted(option, least, value));
      }
    }
  }

  private void print(String line) {
    spec.commandLine().getOut().println(line.stripTrailing());
  }
}
