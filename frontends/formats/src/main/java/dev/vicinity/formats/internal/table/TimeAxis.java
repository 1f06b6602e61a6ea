package dev.vicinity.formats.internal.table;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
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

  /** Returns a time as the user would write it. */
  public String label(long time) {
    if (origin == null) {
      return Long.toString(time);
    }
    LocalDateTime moment = origin.plus(time, unit);
    return unit == ChronoUnit.DAYS ? moment.toLocalDate().toString() : moment.toString();
  }
}
