package dev.vicinity.bench.internal.minizinc;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Compares answers and nodes a second with Gecode's, on public MiniZinc models. */
@Command(
    name = "minizinc",
    sortOptions = false,
    description = "Runs public MiniZinc models beside Gecode, which confirms each answer.")
public final class MiniZincCommand implements Callable<Integer> {
  private static final int MEDIAN_TARGET = 2;
  private static final double LEAST_TARGET = 0.7;
  private static final int LARGE_TARGET = 10;

  @Spec CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--models",
      required = true,
      paramLabel = "DIR",
      description = "A checkout of MiniZinc/minizinc-benchmarks.")
  Path models = Path.of("");

  @Option(names = "--seconds", description = "The time limit of each solver on each model.")
  double seconds = 3;

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "NAME",
      description = "The rows to run, in place of all.")
  List<String> only = new ArrayList<>();

  @Option(
      names = "--record",
      paramLabel = "FILE",
      description = "Keeps each row, and skips those that it has for this time limit.")
  @Nullable Path record;

  @Option(names = "--work", paramLabel = "DIR", description = "Where flattened models are kept.")
  Path work = Path.of("bench", "target", "minizinc");

  @Option(names = "--solver", paramLabel = "FILE", description = "Vicinity's solver configuration.")
  Path solver = Path.of("frontends", "minizinc", "vicinity.msc");

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Instance> instances = chosen();
    Map<String, Row> recorded = new HashMap<>();
    if (record != null) {
      Row.read(record).stream()
          .filter(row -> row.limit() == seconds)
          .forEach(row -> recorded.put(row.name(), row));
    }
    PrintWriter out = spec.commandLine().getOut();
    out.println(Row.HEADINGS);
    List<Row> timed = new ArrayList<>();
    List<String> failed = new ArrayList<>();
    Duel duel = null;
    for (Instance instance : instances) {
      Row row = recorded.get(instance.name());
      if (row == null) {
        duel = duel == null ? duel() : duel;
        try {
          row = duel.play(instance.name(), instance.files(models));
        } catch (IOException failure) {
          out.println(instance.name() + ": " + failure.getMessage());
          failed.add(instance.name());
          continue;
        }
        if (record != null) {
          row.appendTo(record);
        }
      }
      out.println(row.text());
      if (row.verdict().isWrong()) {
        failed.add(row.name());
      } else if (instance.timed()) {
        timed.add(row);
      }
    }
    summarize(timed, out);
    if (!failed.isEmpty()) {
      out.println("WRONG or failed: " + String.join(", ", failed));
    }
    return failed.isEmpty() ? 0 : 1;
  }

  private Duel duel() throws IOException, InterruptedException {
    Shell shell = new Shell(Files.createDirectories(work));
    return new Duel(shell, Backend.vicinity(solver), Backend.gecode(shell), seconds);
  }

  private List<Instance> chosen() {
    if (!(seconds >= 0.001)) {
      throw new ParameterException(
          spec.commandLine(), "--seconds must be at least 0.001, not " + seconds);
    }
    return Instance.chosen(Instance.ALL, only, models, spec.commandLine());
  }

  private static void summarize(List<Row> timed, PrintWriter out) {
    // A search that ends after a few nodes measures the start of its process, and no rate.
    List<Row> busy =
        timed.stream().filter(row -> !row.ours().isFinal() && !row.gecode().isFinal()).toList();
    if (!busy.isEmpty()) {
      String label = "Nodes a second over Gecode's, median of " + busy.size() + " models";
      out.println(atLeast(label, Row.medianRatio(busy), MEDIAN_TARGET));
      Row worst = Collections.min(busy, Comparator.comparingDouble(Row::ratio));
      out.println(atLeast("The least, on " + worst.name(), worst.ratio(), LEAST_TARGET));
    }
    if (busy.size() < timed.size()) {
      out.printf(
          Locale.ROOT,
          "  With the %d that a solver finished: %.2fx%n",
          timed.size() - busy.size(),
          Row.medianRatio(timed));
    }
    for (Row row : timed) {
      if (row.name().equals(Instance.LARGE)) {
        out.println(atLeast("On largescheduling at 3,200 tasks", row.ratio(), LARGE_TARGET));
      }
    }
  }

  private static String atLeast(String measure, double ratio, double target) {
    return String.format(
        Locale.ROOT,
        "  %s: %.2fx, target %.1fx %s",
        measure,
        ratio,
        target,
        ratio >= target ? "met" : "MISSED");
  }
}
