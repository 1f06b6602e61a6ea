package dev.vicinity.bench.internal.live;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Measures a live schedule and a live engine, and prints each figure beside its target. */
@Command(
    name = "live",
    sortOptions = false,
    description = "Times bookings, cancellations and retractions among a million tasks.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class LiveCommand implements Callable<Integer> {
  private static final int FEWEST_TASKS = 2_000;
  private static final int MOST_TASKS = 10_000_000;

  /** What can be measured. */
  enum Part {
    FIXED,
    FLEXIBLE,
    ROLLING,
    RETRACT
  }

  @Spec CommandSpec spec;

  @Option(
      names = "--parts",
      split = ",",
      paramLabel = "PART",
      defaultValue = "fixed,flexible,rolling,retract",
      description = "What to measure, of ${COMPLETION-CANDIDATES}.")
  Set<Part> parts;

  @Option(names = "--tasks", description = "The size of the large runs. The others have a tenth.")
  int tasks = 1_000_000;

  @Option(names = "--quick", description = "Uses tiny sizes, which only check the answers.")
  boolean quick;

  @Option(names = "--seed", description = "Seeds the calls and the instances.")
  long seed = 1;

  @Option(
      names = "--jvm",
      split = " ",
      defaultValue = "-XX:+UseParallelGC",
      description =
          "The flags of each JVM. Its heap is 1 GB, or 4 for RETRACT, unless they set it.")
  List<String> flags;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (tasks < FEWEST_TASKS || tasks > MOST_TASKS) {
      throw new ParameterException(
          spec.commandLine(),
          "--tasks must be from %d to %d, not %d".formatted(FEWEST_TASKS, MOST_TASKS, tasks));
    }
    Session session =
        new Session(quick ? FEWEST_TASKS : tasks, seed, quick, flags, spec.commandLine().getOut());
    session.printf(
        "Java %s, %d cores, seed %d, each measurement in its own JVM: %s",
        Runtime.version(),
        Runtime.getRuntime().availableProcessors(),
        seed,
        String.join(" ", flags));
    session.printf(
        "Bookings of %d to %d minutes and 1 to %d units take %d%% of %d resources of %d units.",
        Traffic.SHORTEST,
        Traffic.LONGEST,
        Traffic.TALLEST,
        Traffic.OCCUPANCY,
        Traffic.RESOURCES,
        Traffic.CAPACITY);
    if (quick) {
      session.print(
          "Quick: the targets are not set for these sizes, so the verdicts mean nothing.");
    }
    for (Part part : parts) {
      switch (part) {
        case FIXED -> new BookingRows(session).fixed();
        case FLEXIBLE -> new BookingRows(session).flexible();
        case ROLLING -> Rolling.run(session);
        case RETRACT -> Retracting.run(session);
      }
    }
    return 0;
  }
}
