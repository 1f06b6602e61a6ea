package dev.vicinity.bench.internal.agreement;

import com.google.ortools.Loader;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.LongStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/**
 * Solves seeded random scenarios with both solvers, and prints each that they do not both prove.
 */
@Command(
    name = "agreement",
    sortOptions = false,
    description = "Compares optima and refutations with CP-SAT's on random mixed models.")
public final class AgreementCommand implements Callable<Integer> {
  private record Trial(long seed, Scenario scenario, Answer ours, Answer peer) {}

  @Spec CommandSpec spec = CommandSpec.create();

  @Option(names = "--count", description = "The number of models.")
  int count = 5000;

  @Option(
      names = "--seed",
      description = "The seed of the first model. The others count up from it.")
  long seed = 1;

  @Option(names = "--seconds", description = "The time for each solve.")
  double seconds = 5;

  @Option(names = "--jobs", description = "How many models are solved at once, on one thread each.")
  int jobs = 2;

  @Override
  public Integer call() throws InterruptedException, ExecutionException {
    if (!(seconds > 0) || count < 1 || jobs < 1) {
      throw new ParameterException(
          spec.commandLine(), "--count, --seconds and --jobs must be above 0");
    }
    Loader.loadNativeLibraries();
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      Deque<Future<Trial>> trials = new ArrayDeque<>();
      LongStream.range(0, count).forEach(i -> trials.add(pool.submit(() -> run(seed + i))));
      return report(trials);
    } finally {
      pool.shutdownNow();
    }
  }

  private Trial run(long number) {
    Scenario scenario = Generator.draw(number);
    Duration limit = Duration.ofNanos((long) (1e9 * seconds));
    return new Trial(
        number, scenario, VicinityForm.solve(scenario, limit), CpSatForm.solve(scenario, limit));
  }

  private int report(Deque<Future<Trial>> trials) throws InterruptedException, ExecutionException {
    Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    double ours = 0;
    double peer = 0;
    while (!trials.isEmpty()) {
      Trial trial = trials.remove().get();
      Verdict verdict = Verdict.of(trial.ours, trial.peer);
      counts.merge(verdict, 1, Integer::sum);
      ours += trial.ours.seconds();
      peer += trial.peer.seconds();
      if (!verdict.isSettled()) {
        print(
            String.format(
                Locale.ROOT,
                "%-12s seed %d, %d tasks, %s: Vicinity %s; CP-SAT %s",
                verdict,
                trial.seed,
                trial.scenario.jobs.size(),
                trial.scenario.cost.isEmpty() ? "makespan" : "sum",
                trial.ours,
                trial.peer));
      }
    }
    for (Verdict verdict : Verdict.values()) {
      print(
          String.format(Locale.ROOT, "%6d  %s", counts.getOrDefault(verdict, 0), verdict.meaning));
    }
    print(
        String.format(
            Locale.ROOT, "%d models: Vicinity took %.1f s, and CP-SAT %.1f s", count, ours, peer));
    if (counts.containsKey(Verdict.GAP) || counts.containsKey(Verdict.UNREFUTED)) {
      print("MISSED");
    }
    return counts.containsKey(Verdict.DISAGREEMENT) ? 1 : 0;
  }

  private void print(String line) {
    PrintWriter out = spec.commandLine().getOut();
    out.println(line);
    out.flush();
  }
}
