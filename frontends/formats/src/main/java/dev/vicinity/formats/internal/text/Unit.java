package dev.vicinity.formats.internal.text;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What durations and lags count, and the words that people write for it. */
public enum Unit {
  DAYS,
  HOURS,
  MINUTES,
  SECONDS;

  /** Returns the same unit for arithmetic on dates. */
  public ChronoUnit chrono() {
    return ChronoUnit.valueOf(name());
  }

  /** Returns the unit as {@code --unit} takes it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the unit that a word such as {@code d} or {@code hrs} names. */
  public static Optional<Unit> named(String word) {
    for (Unit unit : values()) {
      if (unit.words().contains(word.toLowerCase(Locale.ROOT))) {
        return Optional.of(unit);
      }
    }
    return Optional.empty();
  }

  /**
   * Returns an amount such as {@code 2 days} without its unit, if that is the {@code given} one.
   */
  public static String strip(String amount, @Nullable Unit given) {
    return given != null
            && numberLength(amount) < amount.length()
            && suffix(amount).equals(Optional.of(given))
        ? amount.substring(0, numberLength(amount))
        : amount;
  }

  /** Says what is wrong with an amount that ends in another unit than the {@code given} one. */
  public static Optional<String> fault(String amount, @Nullable Unit given) {
    return suffix(amount).filter(unit -> unit != given).map(unit -> unit.mismatch(amount, given));
  }

  /** Says that a text is in this unit, which is not the {@code given} one. */
  public String mismatch(String text, @Nullable Unit given) {
    return InputException.quote(text)
        + " is in "
        + label()
        + (given == null
            ? "; give --unit " + label() + " if all durations and lags are"
            : ", but --unit is " + given.label() + "; write all durations and lags in one unit");
  }

  /** Project tools mark an estimate with a question mark. */
  private static Optional<Unit> suffix(String amount) {
    int length = numberLength(amount);
    return length == 0
        ? Optional.empty()
        : named(amount.substring(length).replaceAll("^\\h++|[.?]$", ""));
  }

  private static int numberLength(String amount) {
    int length = amount.length();
    while (length > 0 && !Character.isDigit(amount.charAt(length - 1))) {
      length--;
    }
    return length;
  }

  private List<String> words() {
    return switch (this) {
      case DAYS -> List.of("d", "day", "days");
      case HOURS -> List.of("h", "hr", "hrs", "hour", "hours");
      case MINUTES -> List.of("m", "min", "mins", "minute", "minutes");
      case SECONDS -> List.of("s", "sec", "secs", "second", "seconds");
    };
  }
}
