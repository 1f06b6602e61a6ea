package dev.vicinity.bench.internal.constraints;

import dev.vicinity.bench.internal.fork.ChildJvm;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * All the measurements of one case, in one JVM. A JVM for each measurement would spend its short
 * life compiling, and one for all cases would make every call of a filter megamorphic.
 *
 * @param millis the length of an iteration
 */
record Heat(Case constraint, List<Integer> sizes, int millis, long seed) {
  static final int ITERATIONS = 3;

  /** The size at which the target holds, and at which every decomposition runs. */
  static final int TARGET_SIZE = 10_000;

  /** Each solver's first entrant at a size warms up this many times as long, as it recompiles. */
  private static final int COLD_FACTOR = 2;

  /** The mean time of a decision, and the number of decisions behind it. */
  record Score(int size, Entrant entrant, double micros, long decisions) {
    private String line() {
      return size + " " + entrant + " " + micros + " " + decisions;
    }

    private static Score parse(String line) {
      String[] words = line.split(" ", -1);
      return new Score(
          Integer.parseInt(words[0]),
          Entrant.valueOf(words[1]),
          Double.parseDouble(words[2]),
          Long.parseLong(words[3]));
    }
  }

  /** The child's side of {@link #runIn}. */
  public static void main(String[] args) {
    List<Integer> sizes = Arrays.stream(args).skip(3).map(Integer::valueOf).toList();
    new Heat(Case.valueOf(args[0]), sizes, Integer.parseInt(args[1]), Long.parseLong(args[2]))
        .run()
        .forEach(score -> System.out.println(score.line()));
  }

  List<Score> runIn(ChildJvm jvm) throws IOException, InterruptedException {
    List<String> arguments =
        new ArrayList<>(List.of(constraint.name(), String.valueOf(millis), String.valueOf(seed)));
    sizes.forEach(size -> arguments.add(size.toString()));
    return jvm.run(Heat.class.getName(), arguments).stream().map(Score::parse).toList();
  }

  private List<Score> run() {
    List<Score> scores = new ArrayList<>();
    for (int size : sizes) {
      for (Entrant entrant : Entrant.values()) {
        if (enters(entrant, size)) {
          boolean cold = entrant == Entrant.AUTO || entrant == Entrant.CHOCO;
          scores.add(measure(size, entrant, cold ? COLD_FACTOR * ITERATIONS : ITERATIONS));
        }
      }
    }
    return scores;
  }

  private boolean enters(Entrant entrant, int size) {
    return entrant == Entrant.CHOCO
        ? size <= constraint.peer.mostItems()
        : size == TARGET_SIZE || !entrant.splits();
  }

  private Score measure(int size, Entrant entrant, int warmUps) {
    Options options =
        new OptionsBuilder()
            .include(DecisionBenchmark.class.getName())
            .param("constraint", constraint.name())
            .param("entrant", entrant.name())
            .param("n", String.valueOf(size))
            .param("seed", String.valueOf(seed))
            .forks(0)
            .syncIterations(false)
            .warmupIterations(1)
            .warmupTime(TimeValue.milliseconds((long) warmUps * millis))
            .measurementIterations(ITERATIONS)
            .measurementTime(TimeValue.milliseconds(millis))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    try {
      RunResult result = new Runner(options).runSingle();
      long decisions =
          result.getAggregatedResult().getIterationResults().stream()
              .mapToLong(iteration -> iteration.getMetadata().getMeasuredOps())
              .sum();
      return new Score(size, entrant, result.getPrimaryResult().getScore(), decisions);
    } catch (RunnerException failure) {
      throw new IllegalStateException(
          "%s at %d under %s was not measured".formatted(constraint, size, entrant), failure);
    }
  }
}
