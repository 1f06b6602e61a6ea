package dev.vicinity.bench.internal.scaling;

import dev.vicinity.bench.internal.fork.ChildJvm;
import dev.vicinity.bench.internal.scaling.Lap.Lane;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Times large waves on two threads against one, projects further, and watches an idle engine. */
@Command(
    name = "scaling",
    sortOptions = false,
    description = "Times large waves on 2 threads against 1, and projects up to 64 cores.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class ScalingCommand implements Callable<Integer> {
  private static final int TASKS = 1_000_000;
  private static final int CHANGES = 10_000;

  private static final double COLD_TARGET = 1.3;

  private static final List<String> MODULES = List.of("graph", "parallel", "engine", "filters");

  /** A batch is far shorter than a root, so it has this many times the laps. */
  private static final int BATCH_FACTOR = 5;

  /** Much of a root's code runs once a lap, and the compiler is still busy with it after five. */
  private static final int ROOT_WARM_UP_FACTOR = 4;

  private static final String METHOD =
      """
      The bare engine. Only Engine.propagate is timed, and at the root the first push.
      A batch waits in the inbox, and each of its changes halves the domain of a random open variable.
      The job shop's batch is one change, to its horizon.
      Laps on 1 and 2 threads take turns, and must reach the same domains. Ratios are of medians.
      A projection is not a measurement. From a logged lap on one thread it adds the serial time and,
        for each shared wave, a dispatch and the greater of its longest job and its total over the cores.
      """;

  enum Part {
    ROOT,
    COLD_ROOT,
    BATCH,

    IDLE
  }

  @Spec CommandSpec spec;

  @Option(names = "--parts", split = ",", description = "What to run.")
  List<Part> parts = List.of(Part.ROOT, Part.BATCH, Part.IDLE);

  @Option(names = "--workloads", split = ",", description = "On what.")
  List<Workload> workloads = Stream.of(Workload.values()).filter(each -> each.target > 0).toList();

  @Option(
      names = "--beside",
      paramLabel = "DIR",
      description = "Another checkout, already built, whose engine runs each part too.")
  @Nullable Path beside;

  @Option(names = "--tasks", description = "Items in a workload. The dearer ones take a quarter.")
  int tasks = TASKS;

  @Option(names = "--changes", description = "Changes in a batch, if so many are open.")
  int changes = CHANGES;

  @Option(
      names = "--repeats",
      description = "Timed warm laps on each thread count. BATCH has five times as many.")
  int repeats = 5;

  @Option(names = "--cold-repeats", description = "Fresh JVMs on each thread count.")
  int coldRepeats = 3;

  @Option(names = "--idle-millis", description = "How long the idle engine is watched.")
  int idleMillis = 1000;

  @Option(names = "--seed", description = "Seeds the instances and the changes.")
  long seed = 1;

  @Option(names = "--csv", paramLabel = "FILE", description = "Writes series,x,y: cores, speed-up.")
  @Nullable Path csv;

  @Option(
      names = "--jvm",
      split = " ",
      defaultValue = "-XX:+UseParallelGC -Xms6g -Xmx6g",
      description = "The flags of each part's JVM.")
  List<String> flags;

  @Override
  public Integer call() throws IOException, InterruptedException {
    for (OptionSpec option : spec.options()) {
      if (option.getValue() instanceof Integer value && value < 1) {
        throw new ParameterException(
            spec.commandLine(), option.longestName() + " must be at least 1, not " + value);
      }
    }
    Optional<ChildJvm> other = Optional.ofNullable(beside).map(this::withEngineOf);
    List<String> points = new ArrayList<>(List.of("series,x,y"));
    write(points);
    PrintWriter out = spec.commandLine().getOut();
    out.print(METHOD);
    long dispatchNanos = EmptyWave.dispatchNanos();
    out.printf(
        "Java %s, %d cores, seed %d, %s. A dispatch to a parked thread takes %d ns.%n",
        Runtime.version(),
        Runtime.getRuntime().availableProcessors(),
        seed,
        String.join(" ", flags),
        dispatchNanos);
    for (Workload workload : workloads) {
      for (Part part : EnumSet.copyOf(parts)) {
        if (part != Part.IDLE) {
          points.addAll(compare(workload, part, other, dispatchNanos, out));
          write(points);
        }
      }
    }
    if (parts.contains(Part.IDLE)) {
      out.printf("%nidle, after a parallel wave%n");
      Rest.measure(idleMillis, seed).report(idleMillis).forEach(out::println);
    }
    return 0;
  }

  /** Prints one comparison, and returns its points. */
  private List<String> compare(
      Workload workload, Part part, Optional<ChildJvm> other, long dispatchNanos, PrintWriter out)
      throws IOException, InterruptedException {
    boolean batch = part == Part.BATCH;
    Track track = new Track(workload, tasks, batch ? changes : 0, seed);
    List<Lap> laps = laps(track, part, ChildJvm.with(flags));
    String name = workload.label() + " " + part.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    Comparison comparison = new Comparison(name, laps);
    out.printf("%n%s: %d %s%n", name, laps.get(0).items(), batch ? "changes" : "variables");
    OptionalDouble target =
        workload.target > 0 && tasks == TASKS && changes == CHANGES
            ? OptionalDouble.of(part == Part.COLD_ROOT ? COLD_TARGET : workload.target)
            : OptionalDouble.empty();
    comparison.report(target, dispatchNanos).forEach(out::println);
    if (other.isPresent()) {
      out.printf("  beside %s%n", beside);
      new Comparison(name, laps(track, part, other.get()))
          .report(OptionalDouble.empty(), dispatchNanos)
          .forEach(line -> out.println("  " + line));
    }
    return comparison.csv(dispatchNanos);
  }

  /** JVMs in which another checkout's engine comes before this one's. */
  private ChildJvm withEngineOf(Path checkout) {
    StringBuilder path = new StringBuilder();
    for (String module : MODULES) {
      Path classes = checkout.resolve(module).resolve("target/classes");
      if (!Files.isDirectory(classes)) {
        throw new ParameterException(
            spec.commandLine(), "--beside: there is no " + classes + "; run mvn compile there");
      }
      path.append(classes).append(File.pathSeparator);
    }
    return new ChildJvm(flags, path + ChildJvm.with(flags).classPath());
  }

  private List<Lap> laps(Track track, Part part, ChildJvm jvm)
      throws IOException, InterruptedException {
    if (part != Part.COLD_ROOT) {
      boolean brief = part == Part.BATCH && track.workload() != Workload.JOB_SHOP;
      return warmLaps(track, jvm, brief ? BATCH_FACTOR : 1);
    }
    List<Lap> laps = new ArrayList<>();
    for (Lane lane : turns(coldRepeats)) {
      laps.addAll(track.runIn(jvm, List.of(lane)));
    }
    return laps;
  }

  /** Logged laps come last, so that the timed ones run code that was compiled without the log. */
  private List<Lap> warmLaps(Track track, ChildJvm jvm, int factor)
      throws IOException, InterruptedException {
    int warmUps = 2 * (track.changes() == 0 ? ROOT_WARM_UP_FACTOR : factor);
    List<Lane> lanes = turns(warmUps + repeats * factor);
    lanes.addAll(Collections.nCopies(2 * factor, Lane.LOGGED));
    return track.runIn(jvm, lanes).subList(2 * warmUps, lanes.size());
  }

  /** 1, 2, 2, 1 and so on, so that a drift in the machine's speed favours neither. */
  private static List<Lane> turns(int pairs) {
    List<Lane> lanes = new ArrayList<>();
    for (int lap = 0; lap < 2 * pairs; lap++) {
      lanes.add((lap + 1) / 2 % 2 == 0 ? Lane.ONE : Lane.TWO);
    }
    return lanes;
  }

  private void write(List<String> points) {
    if (csv != null) {
      try {
        Files.write(csv, points);
      } catch (IOException failure) {
        throw new ParameterException(spec.commandLine(), "cannot write " + csv, failure);
      }
    }
  }
}
