package dev.vicinity.formats.internal.text;

import static dev.vicinity.formats.internal.text.InputException.quote;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date or a date-time as people write it, read in both orders of day and month. A reading that
 * does not exist, or falls on another weekday than the one written, is null; at least one is not.
 * Where the form fixes the order, the two are equal.
 */
public record DateText(
    String cell,
    @Nullable LocalDateTime dayFirst,
    @Nullable LocalDateTime monthFirst,
    boolean hasTime) {
  /** Ends a message about a date. */
  public static final String USE_ISO = "write dates as year-month-day, such as 2026-03-25";

  private static final int LONGEST = 80;
  private static final Pattern DATE =
      Pattern.compile(
          "(?:((?:MON|TUE|WED|THU|FRI|SAT|SUN))[A-Z]*+[.,]{0,2} ?)?"
              + "(\\d{1,4}+|\\+\\d{5,7}+|\\p{L}{3,9}+)(?:ST|ND|RD|TH)?([-/., ]{1,2}+)"
              + "(\\d{1,2}+|\\p{L}{3,9}+)(?:ST|ND|RD|TH)?([-/., ]{1,2}+)'?"
              + "(\\d{1,4}+)\\.?(?:(?:T|,? (?:AT )?)(.+))?");
  private static final Pattern TIME =
      Pattern.compile(
          "(\\d\\d?)(?::(\\d\\d)(?::(\\d\\d)(?:[.,](\\d+))?)?)?(?: ?([AP])\\.?M\\.?)?"
              + " ?(Z|[-+]\\d.*|[A-Z]{2,5}(?:[-+]\\d.*)?)?");
  private static final int DAY_SECONDS = 86_400;

  /** Returns whether a cell has the shape of a date, even one that {@link #parse} refuses. */
  public static boolean resembles(String cell) {
    return shape(cell) != null;
  }

  /** Reads a cell, or throws what {@code error} makes of the cause. */
  public static DateText parse(String cell, Function<String, InputException> error) {
    Function<String, InputException> fault = cause -> error.apply(quote(cell) + " " + cause);
    Matcher date = shape(cell);
    if (date == null) {
      throw fault.apply("is not a date with a day, a month and a year; " + USE_ISO);
    }
    boolean yearFirst = !isWord(date.group(2)) && date.group(2).length() > 2;
    String year = date.group(yearFirst ? 2 : 6);
    if (year.length() < 4) {
      throw fault.apply("has no four-digit year, so its parts could be in any order; " + USE_ISO);
    }
    String one = date.group(yearFirst ? 4 : 2);
    String two = date.group(yearFirst ? 6 : 4);
    int first = isWord(one) ? month(one, fault) : Integer.parseInt(one);
    int second = isWord(two) ? month(two, fault) : Integer.parseInt(two);
    LocalDate dayFirst = day(Integer.parseInt(year), second, first);
    LocalDate monthFirst = day(Integer.parseInt(year), first, second);
    if (yearFirst || isWord(one)) {
      dayFirst = monthFirst;
    } else if (isWord(two)) {
      monthFirst = dayFirst;
    }
    if (dayFirst == null && monthFirst == null) {
      throw fault.apply("is not a day of the calendar");
    }
    int seconds = date.group(7) == null ? 0 : secondOfDay(date.group(7), fault);
    LocalDateTime byDay = moment(dayFirst, date.group(1), seconds);
    LocalDateTime byMonth = moment(monthFirst, date.group(1), seconds);
    if (byDay == null && byMonth == null) {
      throw fault.apply("does not fall on that day of the week; correct the date or the weekday");
    }
    return new DateText(cell, byDay, byMonth, date.group(7) != null);
  }

  private static @Nullable Matcher shape(String cell) {
    if (cell.length() > LONGEST) {
      return null;
    }
    Matcher date = DATE.matcher(singleSpaced(cell).toUpperCase(Locale.ROOT));
    if (!date.matches()) {
      return null;
    }
    if (isWord(date.group(2)) || isWord(date.group(4))) {
      return isWord(date.group(2)) && isWord(date.group(4)) ? null : date;
    }
    char separator = date.group(3).charAt(0);
    return "-/.".indexOf(separator) >= 0 && date.group(5).charAt(0) == separator ? date : null;
  }

  /** Some systems put a narrow no-break space before AM and PM. */
  private static String singleSpaced(String cell) {
    StringBuilder text = new StringBuilder(cell.length());
    for (int at = 0; at < cell.length(); at++) {
      if (!Character.isSpaceChar(cell.charAt(at))) {
        text.append(cell.charAt(at));
      } else if (at > 0 && !Character.isSpaceChar(cell.charAt(at - 1))) {
        text.append(' ');
      }
    }
    return text.toString();
  }

  private static boolean isWord(String part) {
    return Character.isLetter(part.codePointAt(0));
  }

  private static int month(String word, Function<String, InputException> fault) {
    for (Month month : Month.values()) {
      if (month.name().startsWith(word)) {
        return month.getValue();
      }
    }
    throw fault.apply("has no English name of a month; " + USE_ISO);
  }

  private static @Nullable LocalDate day(int year, int month, int day) {
    try {
      return month > 12 ? null : LocalDate.of(year, month, day);
    } catch (DateTimeException e) {
      return null;
    }
  }

  private static @Nullable LocalDateTime moment(
      @Nullable LocalDate day, @Nullable String weekday, int seconds) {
    return day == null || (weekday != null && !day.getDayOfWeek().name().startsWith(weekday))
        ? null
        : day.atStartOfDay().plusSeconds(seconds);
  }

  private static int secondOfDay(String text, Function<String, InputException> fault) {
    Matcher time = TIME.matcher(text);
    if (!time.matches() || (time.group(2) == null && time.group(5) == null)) {
      throw fault.apply("has no time of day after its date; write one such as 14:30");
    }
    if (time.group(6) != null) {
      throw fault.apply("has a time zone; write the time on the local clock, with no zone");
    }
    if (time.group(4) != null && !time.group(4).matches("0+")) {
      throw fault.apply("has a fraction of a second; round it");
    }
    int hour = Integer.parseInt(time.group(1));
    int minute = time.group(2) == null ? 0 : Integer.parseInt(time.group(2));
    int second = time.group(3) == null ? 0 : Integer.parseInt(time.group(3));
    boolean twelveHours = time.group(5) != null;
    int hours = twelveHours ? hour % 12 + (time.group(5).equals("P") ? 12 : 0) : hour;
    int seconds = (hours * 60 + minute) * 60 + second;
    if (minute > 59 || second > 59 || seconds > DAY_SECONDS || (twelveHours && hour > 12)) {
      throw fault.apply("has a time of day that does not exist");
    }
    return seconds;
  }
}
