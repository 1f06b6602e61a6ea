package dev.vicinity.cli.internal;

import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.solver.Search;
import dev.vicinity.solver.SolveOptions;
import dev.vicinity.solver.Wake;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** What a search looks for, and how. */
final class SearchOptions {
  @Option(
      names = "--minimize",
      paramLabel = "GOAL",
      converter = GoalConverter.class,
      description =
          "makespan (default), peak:NAME for the least capacity of a resource,"
              + " or none to stop at the first solution."
              + " A packing or a colouring minimises its bins, height or colours by default.")
  Goal goal = Goal.MAKESPAN;

  @Option(
      names = "--search",
      paramLabel = "NAME",
      description = "auto (default), or plain depth-first search: input-order or smallest.")
  Search search = Search.AUTO;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds --search auto. Default: 0.")
  long seed;

  @Option(
      names = "--condition",
      paramLabel = "WHEN",
      description =
          "When a changed task makes a resource filter: always (default),"
              + " compulsory-part once it has one, or fixed once it is placed.")
  @Nullable Wake condition;

  static final class GoalConverter implements ITypeConverter<Goal> {
    private static final String PEAK = "peak:";

    @Override
    public Goal convert(String text) {
      if (text.equalsIgnoreCase("makespan")) {
        return Goal.MAKESPAN;
      }
      if (text.equalsIgnoreCase("none")) {
        return Goal.NONE;
      }
      if (text.regionMatches(true, 0, PEAK, 0, PEAK.length())
          && !text.substring(PEAK.length()).isBlank()) {
        return new Goal.Peak(text.substring(PEAK.length()));
      }
      throw new TypeConversionException("'" + text + "' is not one of makespan, peak:NAME, none");
    }
  }

  SolveOptions applyTo(SolveOptions options) {
    SolveOptions searching = options.withSearch(search).withSeed(seed);
    return condition == null ? searching : searching.withCondition(condition);
  }
}
