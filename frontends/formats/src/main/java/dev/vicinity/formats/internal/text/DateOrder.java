package dev.vicinity.formats.internal.text;

import static dev.vicinity.formats.internal.text.InputException.quote;

import java.time.LocalDateTime;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Whether one file puts the day or the month first. Only a date with one reading shows it. */
public final class DateOrder {
  private @Nullable DateText evidence;

  /** Takes in what a date shows, and refuses one that contradicts an earlier one. */
  public void observe(DateText date, Function<String, InputException> error) {
    if (date.dayFirst() != null && date.monthFirst() != null) {
      return;
    }
    if (evidence == null) {
      evidence = date;
    } else if (isDayFirst(evidence) != isDayFirst(date)) {
      throw error.apply(describe(date) + ", but " + describe(evidence) + "; " + DateText.USE_ISO);
    }
  }

  /** Returns whether an observed date has one meaning, given the dates so far. */
  public boolean settles(DateText date) {
    return evidence != null || Objects.equals(date.dayFirst(), date.monthFirst());
  }

  /** Returns the meaning of an observed date, and refuses one that is not settled. */
  public LocalDateTime resolve(DateText date, Function<String, InputException> error) {
    if (!settles(date)) {
      throw error.apply(
          quote(date.cell())
              + " could be "
              + Objects.requireNonNull(date.dayFirst()).toLocalDate()
              + " or "
              + Objects.requireNonNull(date.monthFirst()).toLocalDate()
              + ", and no other date in the file shows whether the day or the month comes first;"
              + " write dates as year-month-day");
    }
    return Objects.requireNonNull(
        evidence == null || isDayFirst(evidence) ? date.dayFirst() : date.monthFirst());
  }

  private static boolean isDayFirst(DateText date) {
    return date.dayFirst() != null;
  }

  private static String describe(DateText date) {
    return quote(date.cell()) + " has the " + (isDayFirst(date) ? "day" : "month") + " first";
  }
}
