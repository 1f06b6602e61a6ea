package dev.vicinity.formats.internal.text;

import static dev.vicinity.formats.internal.text.InputException.quote;

import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Whether one file puts the day or the month first. Only a date with one reading shows it, and only
 * for dates with the same separator: 25.03.2026 says nothing of 02/03/2026.
 */
public final class DateOrder {
  private static final Pattern SEPARATOR = Pattern.compile("(?<=\\d)[-/.]");

  private final Set<String> shown = new HashSet<>();
  private @Nullable DateText evidence;

  /** Takes in what a date shows, and refuses one that contradicts an earlier one. */
  public void observe(DateText date, Function<String, InputException> error) {
    if (date.dayFirst() != null && date.monthFirst() != null) {
      return;
    }
    shown.add(separator(date));
    if (evidence == null) {
      evidence = date;
    } else if (isDayFirst(evidence) != isDayFirst(date)) {
      throw error.apply(describe(date) + ", but " + describe(evidence) + "; " + DateText.USE_ISO);
    }
  }

  /** Returns whether an observed date has one meaning, given the dates so far. */
  public boolean settles(DateText date) {
    return Objects.equals(date.dayFirst(), date.monthFirst()) || shown.contains(separator(date));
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
              + ", and no other date in the file shows whether the day or the month comes first"
              + (evidence == null ? "" : " with this separator")
              + "; write dates as year-month-day");
    }
    return Objects.requireNonNull(
        evidence == null || isDayFirst(evidence) ? date.dayFirst() : date.monthFirst());
  }

  private static String separator(DateText date) {
    Matcher separator = SEPARATOR.matcher(date.cell());
    return separator.find() ? separator.group() : "";
  }

  private static boolean isDayFirst(DateText date) {
    return date.dayFirst() != null;
  }

  private static String describe(DateText date) {
    return quote(date.cell()) + " has the " + (isDayFirst(date) ? "day" : "month") + " first";
  }
}
