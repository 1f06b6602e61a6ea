package dev.vicinity.cli.internal;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.solver.Filtering;
import dev.vicinity.solver.Search;
import dev.vicinity.solver.SolveOptions;
import dev.vicinity.solver.Wake;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;

/** How each instance of a batch is read and solved. It is not changed once parsed. */
final class Recipe {
  @Mixin final InputOptions input = new InputOptions();
  @Mixin final LimitOptions limits = new LimitOptions();
  @Mixin final EngineOptions engine = new EngineOptions();
  @Mixin final SearchOptions search = new SearchOptions();

  /** Returns the solver's settings, refusing bad values. */
  SolveOptions settings(CommandSpec command) {
    SolveOptions options = search.applyTo(limits.withWorkLimit(engine.settings(command), command));
    long millis = limits.millis();
    return millis == Long.MAX_VALUE ? options : options.withTimeLimit(Duration.ofMillis(millis));
  }

  /**
   * Spells the options that bear on an answer. Stored answers are compared by this list, so it
   * leaves defaults out: an option that a later version adds must not outdate them.
   */
  List<String> spelling() {
    List<String> words = new ArrayList<>();
    add(words, "--format", input.format, null);
    input.capacities.forEach(
        each -> add(words, "--capacity", each.resource() + "=" + each.amount(), null));
    add(words, "--unit", input.unit, null);
    add(words, "--minimize", goal(), "makespan");
    add(
        words,
        "--time-limit",
        limits.millis() == Long.MAX_VALUE ? null : limits.millis() / 1e3,
        null);
    add(words, "--work-limit", limits.workLimit, null);
    add(words, "--search", search.search, Search.AUTO);
    add(words, "--seed", search.seed, 0L);
    add(words, "--lanes", search.lanes, SearchOptions.USUAL_LANES);
    add(words, "--condition", search.condition, Wake.ALWAYS);
    add(words, "--decomposition", engine.decomposition, Decomposition.AUTO);
    add(words, "--alpha", engine.alpha, 2.0);
    add(words, "--filtering", engine.filtering, Filtering.AUTO);
    return words;
  }

  private String goal() {
    if (search.goal instanceof Goal.Peak peak) {
      return "peak:" + peak.resource();
    }
    return search.goal.equals(Goal.NONE) ? "none" : "makespan";
  }

  private static void add(
      List<String> words, String option, @Nullable Object value, @Nullable Object usual) {
    if (value != null && !value.equals(usual)) {
      words.add(option + "=" + spelling(value));
    }
  }

  private static String spelling(Object value) {
    if (value instanceof Double number) {
      return Choices.spelling(number);
    }
    return value instanceof Enum<?> choice ? Choices.spelling(choice) : value.toString();
  }
}
