package dev.vicinity.formats.internal.batch;

import dev.vicinity.formats.internal.write.Reason;
import dev.vicinity.formats.internal.write.Report;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A line of results.csv.
 *
 * @param status a result's status, or {@link #ERROR}
 * @param seconds from the instance's start to its answer
 */
public record Row(
    String file,
    String status,
    @Nullable Long objective,
    @Nullable Long bound,
    double seconds,
    String message)
    implements Serializable {
  /** The status of an instance that could not be solved. */
  public static final String ERROR = "error";

  /** Every status, the most welcome first. */
  static final List<String> STATUSES =
      List.of("optimal", "feasible", "infeasible", "unknown", ERROR);

  /** Sums a report up. Its message is the conflict, if there is one, and the reader's notes. */
  public static Row of(String file, Report report, double seconds, List<String> notes) {
    Stream<String> conflict = report.conflict().map(Reason::message).stream();
    return new Row(
        file,
        report.verdict().label(),
        boxed(report.objective()),
        boxed(report.bound()),
        seconds,
        Stream.concat(conflict, notes.stream()).collect(Collectors.joining("; ")));
  }

  /** Returns the row of an instance that could not be solved. */
  public static Row ofError(String file, double seconds, String message) {
    return new Row(file, ERROR, null, null, seconds, message);
  }

  /** Returns whether the instance could not be solved. */
  public boolean isError() {
    return status.equals(ERROR);
  }

  /** Returns whether the instance has a solution. */
  public boolean hasSolution() {
    return status.equals("optimal") || status.equals("feasible");
  }

  /** Returns this row under another spelling of its file. */
  public Row named(String other) {
    return new Row(other, status, objective, bound, seconds, message);
  }

  BigDecimal roundedSeconds() {
    return BigDecimal.valueOf(Math.round(seconds * 1e3), 3);
  }

  private static @Nullable Long boxed(OptionalLong value) {
    return value.isPresent() ? value.getAsLong() : null;
  }
}
