package dev.vicinity.bench.internal.paper;

import dev.vicinity.bench.internal.fork.ChildJvm;
import dev.vicinity.formats.internal.generate.Family;
import dev.vicinity.solver.Model;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs the paper's experiments, and prints them as Markdown beside the paper's figures. */
@Command(
    name = "paper",
    sortOptions = false,
    description = "Reproduces the experiments of \"Self-decomposable Global Constraints\".")
public final class PaperCommand implements Callable<Integer> {
  enum Experiment {
    TABLE1,
    TABLE2,
    FIGURE5,
    FIRST
  }

  private static final int TABLE1_SECONDS = 10;
  private static final int TABLE2_SECONDS = 3;
  private static final int FIGURE5_SECONDS = 15;
  private static final int MOST = 1_000_000;

  private static final String METHOD =
      """
      FULL runs the paper's stateless sweep on all tasks, and SELF runs it on neighbourhoods. Tuned
      is Vicinity's default rule and decomposition. The paper names no search: all three use
      `Search.INPUT_ORDER`, depth-first with the earliest start first, on one thread. Times run from
      the call of the solver, so they include the graph. Every solution passes the checker, and the
      three first solutions must be the same. "none" is a run that found nothing in its time.
      """;

  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(
      arity = "1..*",
      paramLabel = "EXPERIMENT",
      showDefaultValue = Visibility.NEVER,
      description = "Any of table1, table2, figure5 and first.")
  List<Experiment> experiments = new ArrayList<>();

  @Option(names = "--seeds", description = "Instances of each size. The paper's Table 1 has 50.")
  int seeds = 1;

  @Option(
      names = "--seconds",
      description = {
        "The time limit of a run; first has none. The paper's is 300.",
        "  Default: "
            + TABLE1_SECONDS
            + " in table1, "
            + TABLE2_SECONDS
            + " in table2, "
            + FIGURE5_SECONDS
            + " in figure5"
      })
  @Nullable Double seconds;

  @Option(names = "--tasks", split = ",", description = "The sizes, in place of the paper's.")
  @Nullable List<Integer> sizes;

  @Option(names = "--jobs", description = "Runs at once, a core each. In first it is always 1.")
  int jobs = 1;

  @Option(names = "--repeats", description = "Timed runs of each instance in first.")
  int repeats = 3;

  @Option(names = "--warm-up", description = "Seconds of untimed solving in each JVM.")
  double warmUpSeconds = 1;

  @Option(names = "--csv", paramLabel = "FILE", description = "Writes figure5 as series,x,y.")
  @Nullable Path csv;

  @Option(names = "--data", description = "The folder that holds jobshop/jsplib.")
  Path data = Path.of("..", "shared", "data");

  @Option(names = "--jvm", split = " ", description = "The flags of each JVM.")
  List<String> flags = new ArrayList<>(List.of("-XX:+UseSerialGC", "-Xms1g", "-Xmx4g"));

  @Override
  public Integer call() throws IOException {
    validate();
    ShopTable shops = new ShopTable(data);
    if (experiments.contains(Experiment.TABLE2)) {
      shops.requireFiles();
    }
    print(METHOD.lines().toList());
    print(
        List.of(
            "Java %s, %s cores, %s at once. A JVM for each variant, warmed for %s s: `%s`."
                .formatted(
                    Runtime.version(),
                    Runtime.getRuntime().availableProcessors(),
                    jobs == 1 ? "1 run" : jobs + " runs",
                    Markdown.seconds(warmUpSeconds),
                    String.join(" ", flags))));
    if (experiments.contains(Experiment.FIRST)) {
      first();
    }
    // All is queued before anything is awaited, so that no core idles between experiments.
    try (Lab lab = lab(jobs)) {
      List<Section> sections = new ArrayList<>();
      if (experiments.contains(Experiment.TABLE1)) {
        sections.add(table1(lab, Family.NARROW));
        sections.add(table1(lab, Family.WIDE));
      }
      if (experiments.contains(Experiment.TABLE2)) {
        sections.add(table2(lab, shops));
      }
      if (experiments.contains(Experiment.FIGURE5)) {
        sections.add(figure5(lab));
      }
      for (Section section : sections) {
        section.finish();
      }
    }
    return 0;
  }

  /** Waits for some runs and prints them. */
  private interface Section {
    void finish() throws IOException;
  }

  private void first() {
    FirstSolution first = new FirstSolution(scale(List.of(FirstSolution.TARGET_SIZE), 0), repeats);
    try (Lab alone = lab(1)) {
      Duration forever = ChronoUnit.MILLENNIA.getDuration();
      print(
          first.report(alone.submit(Question.FIRST_PEAK, forever, first.sources()).get()).lines());
    }
  }

  private Section table1(Lab lab, Family family) {
    Scale scale = scale(PeakTable.SIZES, TABLE1_SECONDS);
    Supplier<Readings> runs = lab.submit(Question.LEAST_PEAK, scale.limit(), scale.bySeed(family));
    return () -> print(PeakTable.of(family, scale, runs.get()).lines());
  }

  private Section table2(Lab lab, ShopTable shops) {
    Scale scale = scale(List.of(), TABLE2_SECONDS);
    Supplier<Readings> runs =
        lab.submit(Question.SHOP_MAKESPAN, scale.limit(), List.of(shops.sources()));
    return () -> print(shops.report(scale, runs.get()).lines());
  }

  private Section figure5(Lab lab) {
    Scale scale = scale(IndustrialFigure.SIZES, FIGURE5_SECONDS);
    Supplier<Readings> runs =
        lab.submit(Question.ANY_SCHEDULE, scale.limit(), scale.bySeed(Family.INDUSTRIAL));
    return () -> {
      IndustrialFigure figure = new IndustrialFigure(scale, runs.get());
      print(figure.report().lines());
      if (csv != null) {
        Files.writeString(csv, figure.csv());
      }
    };
  }

  private Scale scale(List<Integer> usualSizes, double usualSeconds) {
    return new Scale(
        sizes == null ? usualSizes : sizes.stream().distinct().sorted().toList(),
        seeds,
        seconds == null ? usualSeconds : seconds);
  }

  private Lab lab(int atOnce) {
    Duration warmUp = Duration.ofNanos((long) (warmUpSeconds * 1e9));
    return new Lab(atOnce, ChildJvm.with(flags), warmUp, spec.commandLine().getErr()::println);
  }

  private void validate() {
    for (String option : List.of("--seeds", "--jobs", "--repeats")) {
      int value = spec.findOption(option).getValue();
      require(value >= 1 && value <= MOST, option + " must be from 1 to a million, not " + value);
    }
    require(
        seconds == null || (seconds > 0 && seconds <= MOST),
        "--seconds must be above 0 and at most a million, not " + seconds);
    require(
        warmUpSeconds >= 0 && warmUpSeconds <= MOST,
        "--warm-up must be from 0 to a million, not " + warmUpSeconds);
    require(
        sizes == null
            || (!sizes.isEmpty() && sizes.stream().allMatch(n -> n >= 1 && n <= Model.MAX_TASKS)),
        "--tasks must be from 1 to " + Model.MAX_TASKS + ", not " + sizes);
    if (csv != null) {
      require(experiments.contains(Experiment.FIGURE5), "--csv needs figure5");
      Path folder = csv.toAbsolutePath().getParent();
      require(
          folder != null && Files.isDirectory(folder) && !Files.isDirectory(csv),
          "--csv must name a file in a folder that exists, not " + csv);
    }
  }

  private void require(boolean holds, String message) {
    if (!holds) {
      throw new ParameterException(spec.commandLine(), message);
    }
  }

  private void print(List<String> lines) {
    PrintWriter out = spec.commandLine().getOut();
    lines.forEach(out::println);
  }
}
