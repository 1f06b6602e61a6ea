package dev.vicinity.formats.internal.table;

import static dev.vicinity.formats.internal.text.InputException.quote;

import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.solver.Model;
import java.math.BigInteger;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a schedule's times stand for.
 *
 * @param origin the wall-clock time of 0, or null where times are plain numbers
 * @param unit days, hours, minutes or seconds; meaningless with no origin
 * @param offset the user's number for the solver's time 0, which lets times take 64 bits; 0 where
 *     there is an origin
 */
public record TimeAxis(@Nullable LocalDateTime origin, ChronoUnit unit, long offset) {
  /** Times that are plain numbers. */
  public static final TimeAxis NUMBERS = new TimeAxis(null, ChronoUnit.DAYS);

  /** Takes an axis with no offset. */
  public TimeAxis(@Nullable LocalDateTime origin, ChronoUnit unit) {
    this(origin, unit, 0);
  }

  /** Returns plain numbers that count from near {@code start}, so that all have 64-bit values. */
  public static TimeAxis numbersFrom(long start) {
    long farthest = Long.MAX_VALUE - Model.MAX_VALUE;
    return new TimeAxis(null, ChronoUnit.DAYS, Math.max(-farthest, Math.min(start, farthest)));
  }

  /** Returns whether times stand for dates. */
  public boolean isDated() {
    return origin != null;
  }

  /** Returns a time as the user would write it. */
  public String label(long time) {
    if (origin == null) {
      // A message about a wrong answer may name a time beyond the limit, and so beyond 64 bits.
      return Math.abs(time) <= Model.MAX_VALUE
          ? Long.toString(offset + time)
          : BigInteger.valueOf(offset).add(BigInteger.valueOf(time)).toString();
    }
    LocalDateTime moment = origin.plus(time, unit);
    if (unit == ChronoUnit.SECONDS) {
      return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment);
    }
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
              + ", or use a finer --unit");
    }
    return (int) time;
  }

  /** Returns the time of the plain number that a cell holds. */
  public int time(long number, String cell, Function<String, InputException> error) {
    if (!holds(number)) {
      String start = offset == 0 ? "" : " from the plan's start, " + offset;
      throw error.apply(
          quote(cell) + " is past the limit of 2,147,483,646" + start + "; use a coarser unit");
    }
    return (int) (number - offset);
  }

  /** Returns whether a plain number is within the solver's limit of this axis's time 0. */
  public boolean holds(long number) {
    return offset - Model.MAX_VALUE <= number && number <= offset + Model.MAX_VALUE;
  }

  /** Returns the solver's last time: a plain number, or a date in seconds since 1970. */
  public long last() {
    return origin == null
        ? offset + Model.MAX_VALUE
        : origin.toEpochSecond(ZoneOffset.UTC) + Model.MAX_VALUE * unit.getDuration().toSeconds();
  }

  private String unitName() {
    return unit.name().toLowerCase(Locale.ROOT);
  }
}
