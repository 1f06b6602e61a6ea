package dev.vicinity.formats.internal.table;

import static dev.vicinity.formats.internal.text.InputException.quote;

import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.solver.Model;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a schedule's times stand for.
 *
 * @param origin the wall-clock time of 0, or null where times are plain numbers
 * @param unit days, hours or minutes; meaningless with no origin
 */
public record TimeAxis(@Nullable LocalDateTime origin, ChronoUnit unit) {
  /** Times that are plain numbers. */
  public static final TimeAxis NUMBERS = new TimeAxis(null, ChronoUnit.DAYS);

  /** Returns whether times stand for dates. */
  public boolean isDated() {
    return origin != null;
  }

  /** Returns a time as the user would write it. */
  public String label(long time) {
    if (origin == null) {
      return Long.toString(time);
    }
    LocalDateTime moment = origin.plus(time, unit);
    return unit == ChronoUnit.DAYS && origin.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? moment.toLocalDate().toString()
        : moment.toString();
  }

  /** Returns a length of time, with its unit if times are dates. */
  public String span(long length) {
    if (origin == null) {
      return Long.toString(length);
    }
    String plural = unitName();
    return length + " " + (length == 1 ? plural.substring(0, plural.length() - 1) : plural);
  }

  /** Returns the time of the moment that a cell holds. The axis must be dated. */
  public int time(LocalDateTime moment, String cell, Function<String, InputException> error) {
    long seconds = ChronoUnit.SECONDS.between(Objects.requireNonNull(origin), moment);
    long step = unit.getDuration().toSeconds();
    long time = Math.floorDiv(seconds, step);
    if (Math.abs(time) > Model.MAX_VALUE) {
      throw error.apply(
          quote(cell) + " is past the limit of 2,147,483,646 " + unitName() + " from " + label(0));
    }
    if (seconds % step != 0) {
      throw error.apply(
          quote(cell)
              + " is not a whole number of "
              + unitName()
              + " from the earliest release, "
              + label(0)
              + "; write "
              + label(time)
              + " or "
              + label(time + 1)
              + (unit == ChronoUnit.MINUTES ? "" : ", or use a finer --unit"));
    }
    return (int) time;
  }

  private String unitName() {
    return unit.name().toLowerCase(Locale.ROOT);
  }
}
