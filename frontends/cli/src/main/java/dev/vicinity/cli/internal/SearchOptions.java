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
  static final int USUAL_LANES = 8;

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
      names = "--lanes",
      paramLabel = "N",
      converter = LanesConverter.class,
      description =
          "How many searches a round holds; raise it to fill more than 4 cores. Like the seed, it changes the answer. Default: 8.")
  int lanes = USUAL_LANES;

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

  /** Refuses a bad count before the file is read. */
  static final class LanesConverter implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      try {
        int count = Integer.parseInt(text);
        SolveOptions.defaults().withLanes(count);
        return count;
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException("'" + text + "' is not a whole number from 1 to 1024");
      }
    }
  }

  SolveOptions applyTo(SolveOptions options) {
    SolveOptions searching = options.withSearch(search).withSeed(seed).withLanes(lanes);
    return condition == null ? searching : searching.withCondition(condition);
  }
}
