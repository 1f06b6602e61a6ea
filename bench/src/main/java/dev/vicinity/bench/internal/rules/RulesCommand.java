package dev.vicinity.bench.internal.rules;

import dev.vicinity.filters.internal.OptionalRule;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Prints a row for each optional rule and {@link Family}. */
@Command(
    name = "rules",
    sortOptions = false,
    description = "Searches sparse and tight instances with each optional rule, and without it.")
public final class RulesCommand implements Callable<Integer> {

  @Spec CommandSpec spec = CommandSpec.create();

  @Option(names = "--rules", split = ",", description = "The rules, of ${COMPLETION-CANDIDATES}.")
  List<OptionalRule> rules = List.of(OptionalRule.values());

  @Option(names = "--seeds", description = "How many instances a row totals.")
  int seeds = 100;

  @Option(names = "--nodes", description = "The most nodes of a search.")
  long nodes = 5_000;

  @Option(names = "--warm-up", description = "The least milliseconds of other seeds before a row.")
  int warmUp = 1_000;

  @Override
  public Integer call() {
    if (seeds < 1 || nodes < 1 || warmUp < 0) {
      throw new ParameterException(
          spec.commandLine(), "--seeds and --nodes must be at least 1, and --warm-up at least 0");
    }
    print("", "", "", "finished", "finished", "nodes", "nodes", "CPU ms", "CPU ms", "");
    print(
        "rule", "family", "refuted", "with", "without", "with", "without", "with", "without",
        "gain");
    for (OptionalRule rule : rules) {
      for (Family family : Family.values()) {
        Trial warm = new Trial(rule, family, nodes);
        for (long seed = -1; warm.with.nanos + warm.without.nanos < warmUp * 1_000_000L; seed--) {
          warm.run(seed);
        }
        Trial trial = new Trial(rule, family, nodes);
        for (int seed = 1; seed <= seeds; seed++) {
          trial.run(seed);
        }
        print(
            rule,
            family,
            trial.refuted,
            trial.with.finished,
            trial.without.finished,
            trial.with.nodes,
            trial.without.nodes,
            decimal(trial.with.nanos / 1e6),
            decimal(trial.without.nanos / 1e6),
            decimal((double) trial.without.nanos / (double) trial.with.nanos) + "x");
      }
    }
    return 0;
  }

  private static String decimal(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }

  private void print(Object... cells) {
    spec.commandLine()
        .getOut()
        .printf(Locale.ROOT, "%-13s %-7s %8s %9s %9s %9s %9s %9s %9s %7s%n", cells)
        .flush();
  }
}
