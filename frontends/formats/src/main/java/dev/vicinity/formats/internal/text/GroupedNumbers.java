package dev.vicinity.formats.internal.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a table's numbers, which may have thousands separators since a cell holds only one. */
public final class GroupedNumbers {
  private static final Pattern GROUPED =
      Pattern.compile(
          "([-+]?[1-9]\\d{0,2}([.,'\u2019\\h])\\d{3}(\\2\\d{3}){0,8})((?!\\2)[.,]\\d+)?");

  private GroupedNumbers() {}

  /** Returns a cell's value, or {@link WholeNumbers#INVALID}. */
  public static int parse(String cell) {
    int value = WholeNumbers.parse(cell);
    return value == WholeNumbers.INVALID ? WholeNumbers.parse(plain(cell)) : value;
  }

  /** Returns a cell's value in 64 bits, or {@link WholeNumbers#INVALID_LONG}. */
  public static long parseLong(String cell) {
    long value = WholeNumbers.parseLong(cell);
    return value == WholeNumbers.INVALID_LONG ? WholeNumbers.parseLong(plain(cell)) : value;
  }

  /** Says why {@link #parseLong} refuses a cell, quoting it. */
  public static String longFault(String cell) {
    return InputException.quote(cell) + " " + WholeNumbers.longCause(plain(cell));
  }

  /** Says why a cell is not a whole number, or else that it is negative, quoting it. */
  public static String fault(String cell) {
    return InputException.quote(cell) + " " + WholeNumbers.cause(plain(cell));
  }

  /** Takes out separators that can only mark thousands. A lone point or comma may be decimal. */
  private static String plain(String cell) {
    Matcher number = GROUPED.matcher(cell);
    if (!number.matches()) {
      return cell;
    }
    String fraction = number.group(4);
    if (fraction == null && number.group(3) == null && ".,".contains(number.group(2))) {
      return cell;
    }
    String digits = number.group(1).replace(number.group(2), "");
    return fraction == null || fraction.matches(".0+") ? digits : digits + fraction;
  }
}
