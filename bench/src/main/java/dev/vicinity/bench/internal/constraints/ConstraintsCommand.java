package dev.vicinity.bench.internal.constraints;

import dev.vicinity.bench.internal.constraints.Heat.Score;
import dev.vicinity.bench.internal.fork.ChildJvm;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs {@link DecisionBenchmark} over constraints, sizes and entrants, and prints one table. */
@Command(
    name = "constraints",
    sortOptions = false,
    description = "Times a decision on each constraint: global, decomposed and in Choco 4.10.17.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class ConstraintsCommand implements Callable<Integer> {
  private static final int LEAST_SIZE = 100;

  private static final String METHOD =
      """
      Microseconds a decision: push, fix a variable, propagate, and its pop. One thread.
      The instances are sparse, with n tasks, boxes or plain variables and a planted solution.
      Decisions come in bursts that fix %d nearby items and are then undone. Every entrant follows
        the same sequence, as far as its time allows; ~ marks a mean of fewer than %d decisions.
      f_cc is COMPONENTS, f_vn NEIGHBOURHOOD, f_val VALUE and f_P VALUE_GROUPS. They can prune less
        than GLOBAL. They run at n = %d, where the target for AUTO is %dx.
      capped: not run, since Choco needs more than about 15 s or 8 GB to set up.
      """
          .formatted(Walk.BURST_ITEMS, Table.FEW, Heat.TARGET_SIZE, Table.TARGET);

  @Spec CommandSpec spec;

  @Option(
      names = "--constraints",
      split = ",",
      description = "The cases to run, of ${COMPLETION-CANDIDATES}.")
  List<Case> constraints = List.of(Case.values());

  @Option(names = "--sizes", split = ",", description = "The values of n.")
  List<Integer> sizes = List.of(1_000, Heat.TARGET_SIZE, 100_000);

  @Option(
      names = "--millis",
      description = "The length of an iteration. Three are timed, after a warm-up.")
  int millis = 200;

  @Option(names = "--seed", description = "Seeds the instances and the decisions.")
  long seed = 1;

  @Option(
      names = "--jvm",
      split = " ",
      defaultValue = "-XX:+UseParallelGC -Xms2g -Xmx8g",
      description = "The flags of each constraint's JVM.")
  List<String> flags;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (millis < 1 || sizes.stream().anyMatch(size -> size < LEAST_SIZE)) {
      throw new ParameterException(
          spec.commandLine(),
          millis < 1
              ? "--millis must be at least 1, not " + millis
              : "each of --sizes must be at least " + LEAST_SIZE + ", not " + sizes);
    }
    PrintWriter out = spec.commandLine().getOut();
    out.print(METHOD);
    out.printf(
        "Java %s, seed %s, a JVM for each constraint: %s%n%n",
        Runtime.version(), seed, String.join(" ", flags));
    out.println(Table.HEADINGS);
    List<Integer> ascending = sizes.stream().distinct().sorted().toList();
    for (Case constraint : constraints) {
      List<Score> scores =
          new Heat(constraint, ascending, millis, seed).runIn(ChildJvm.with(flags));
      ascending.forEach(size -> out.println(Table.row(constraint, size, scores)));
    }
    out.printf("%nChoco's side:%n");
    constraints.forEach(each -> out.printf("  %-15s %s%n", each, each.peer.settings()));
    return 0;
  }
}
