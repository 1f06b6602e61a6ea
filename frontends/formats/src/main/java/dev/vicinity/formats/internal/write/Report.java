package dev.vicinity.formats.internal.write;

import dev.vicinity.solver.Result;
import dev.vicinity.solver.Statistics;
import dev.vicinity.solver.Windows;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Function;

/**
 * All that a run has to tell, whatever form it is written in.
 *
 * @param statistics empty if the solver never ran
 * @param readSeconds how long the file took to read
 * @param modelSeconds how long the model then took to build, which the solver's times leave out
 */
public record Report(
    Verdict verdict,
    OptionalLong objective,
    OptionalLong bound,
    Listing listing,
    Optional<Reason> conflict,
    Optional<Statistics> statistics,
    double readSeconds,
    double modelSeconds) {

  /** How a run ended. */
  public enum Verdict {
    OPTIMAL,
    FEASIBLE,
    CONSISTENT,
    INFEASIBLE,
    UNKNOWN;

    /** Returns the name in a result. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Reports a solve, with {@code offset} added to its objective and bound. */
  public static Report of(
      Listing listing, Result result, long offset, double readSeconds, double modelSeconds) {
    Verdict verdict =
        switch (result.status()) {
          case OPTIMAL -> Verdict.OPTIMAL;
          case FEASIBLE -> Verdict.FEASIBLE;
          case INFEASIBLE -> Verdict.INFEASIBLE;
          case UNKNOWN -> Verdict.UNKNOWN;
        };
    return new Report(
        verdict,
        result.longObjective().stream().map(value -> offset + value).findAny(),
        result.longBound().stream().map(value -> offset + value).findAny(),
        listing,
        result.conflict().map(conflict -> Reason.of(conflict, listing.axis())),
        Optional.of(result.statistics()),
        readSeconds,
        modelSeconds);
  }

  /** Reports a propagation. */
  public static Report of(
      Listing listing, Windows windows, double readSeconds, double modelSeconds) {
    Verdict unrefuted = windows.isComplete() ? Verdict.CONSISTENT : Verdict.UNKNOWN;
    return new Report(
        windows.isConsistent() ? unrefuted : Verdict.INFEASIBLE,
        OptionalLong.empty(),
        OptionalLong.empty(),
        listing,
        windows.conflict().map(conflict -> Reason.of(conflict, listing.axis())),
        Optional.of(windows.statistics()),
        readSeconds,
        modelSeconds);
  }

  /** Reports an input that has no model, since some of its {@code rows} fit nowhere. */
  public static Report ofMisfits(String rows, Reason misfits, double readSeconds) {
    return new Report(
        Verdict.INFEASIBLE,
        OptionalLong.empty(),
        OptionalLong.empty(),
        Listing.empty(rows),
        Optional.of(misfits),
        Optional.empty(),
        readSeconds,
        0);
  }

  /** Reports a run that was stopped before its model was built. */
  public static Report ofUnstarted(String rows, double readSeconds, double modelSeconds) {
    return new Report(
        Verdict.UNKNOWN,
        OptionalLong.empty(),
        OptionalLong.empty(),
        Listing.empty(rows),
        Optional.empty(),
        Optional.empty(),
        readSeconds,
        modelSeconds);
  }

  double solveSeconds() {
    return modelSeconds + statistics.map(Statistics::solveSeconds).orElse(0.0);
  }

  OptionalDouble firstSolutionSeconds() {
    OptionalDouble solving =
        statistics.map(Statistics::firstSolutionSeconds).orElse(OptionalDouble.empty());
    return solving.isPresent() ? OptionalDouble.of(modelSeconds + solving.getAsDouble()) : solving;
  }

  long count(Function<Statistics, Long> counter) {
    return statistics.map(counter).orElse(0L);
  }
}
