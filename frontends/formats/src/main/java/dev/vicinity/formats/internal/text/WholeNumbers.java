package dev.vicinity.formats.internal.text;

import dev.vicinity.solver.Model;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Reads whole numbers within the limit on values, and says what is wrong with other text. */
public final class WholeNumbers {
  /** What {@link #parse} returns for text that it refuses. It is below every value. */
  public static final int INVALID = Integer.MIN_VALUE;

  /** What {@link #parseLong} returns for text that it refuses. */
  public static final long INVALID_LONG = Long.MIN_VALUE;

  private static final String LIMIT = "2,147,483,646";
  private static final String LONG_LIMIT = "9,223,372,036,854,775,807";

  private WholeNumbers() {}

  /**
   * Returns the value of digits with an optional sign, and a zero fraction or an exponent, or else
   * {@link #INVALID}. A fraction of three zeros is refused, since {@code 1.000} may mean a
   * thousand.
   */
  public static int parse(CharSequence text) {
    long value = parseLong(text);
    return value < -Model.MAX_VALUE || value > Model.MAX_VALUE ? INVALID : (int) value;
  }

  /** The same for a time or an objective, which may take 64 bits; else {@link #INVALID_LONG}. */
  public static long parseLong(CharSequence text) {
    int length = text.length();
    boolean negative = length > 0 && text.charAt(0) == '-';
    int first = negative || (length > 0 && text.charAt(0) == '+') ? 1 : 0;
    int at = first;
    long value = 0;
    for (; at < length && text.charAt(at) >= '0' && text.charAt(at) <= '9'; at++) {
      int digit = text.charAt(at) - '0';
      if (value > (Long.MAX_VALUE - digit) / 10) {
        return INVALID_LONG;
      }
      value = value * 10 + digit;
    }
    if (at > first && at < length && !isZeroFraction(text, at)) {
      value = scaled(value, text.subSequence(at, length).toString());
    }
    if (at == first || value == INVALID_LONG) {
      return INVALID_LONG;
    }
    return negative ? -value : value;
  }

  /** Says why text is not a whole number, or else that it is negative, quoting it. */
  public static String fault(String text) {
    return InputException.quote(text) + " " + cause(text);
  }

  /** Says why {@link #parseLong} refuses text, quoting it. */
  public static String longFault(String text) {
    return InputException.quote(text) + " " + longCause(text);
  }

  /** Returns whether text has the shape of a date or of a time of day. */
  public static boolean isDate(String text) {
    return Pattern.matches(
        "\\d{1,4}([-/.])(\\d{1,2}|\\p{L}{3})\\1\\d{1,4}([T ].*)?|\\d+:\\d\\d.*", text);
  }

  static String cause(String text) {
    return parse(text) == INVALID ? cause(text, LIMIT) : "is negative";
  }

  static String longCause(String text) {
    return cause(text, LONG_LIMIT);
  }

  private static String cause(String text, String limit) {
    if (Pattern.matches("[-+]?\\d{1,3}([.,' \u00A0\u202F]\\d{3}){1,6}", text)) {
      return "has a separator that could mark thousands or a fraction; write plain digits";
    }
    if (Pattern.matches("[-+]?(\\d{10,}([.,]0+)?|\\d+[eE]\\+?\\d+)", text)) {
      return "is past the limit of " + limit + "; use a coarser unit";
    }
    if (Pattern.matches("[-+]?\\d*[.,]\\d+", text)) {
      return "is not a whole number; use a finer unit";
    }
    if (Pattern.matches("[-+]?\\d+[.,]\\d+[eE]\\+?\\d+", text)) {
      return "is not whole, or may have been rounded for display; write plain digits";
    }
    if (isDate(text)) {
      return "is a date or a time, but a number is needed; count whole units from the plan's start";
    }
    return "is not a whole number";
  }

  /**
   * Applies an exponent, as in R's {@code 1e+05}. A fraction must show every digit, as {@code
   * 1.2E+01} does and {@code 1.2E+02} does not. Any other suffix is invalid.
   */
  private static long scaled(long digits, String suffix) {
    if (!Pattern.matches("([.,]\\d{1,30})?[eE]\\+?\\d{1,3}", suffix)) {
      return INVALID_LONG;
    }
    int mark = Math.max(suffix.indexOf('e'), suffix.indexOf('E'));
    int exponent = Integer.parseInt(suffix, mark + 1, suffix.length(), 10);
    if (mark > 0 && exponent >= mark) {
      return INVALID_LONG;
    }
    try {
      String number = digits + suffix.substring(0, mark).replace(',', '.');
      return new BigDecimal(number).scaleByPowerOfTen(exponent).longValueExact();
    } catch (ArithmeticException e) {
      return INVALID_LONG;
    }
  }

  private static boolean isZeroFraction(CharSequence text, int point) {
    int zeros = text.length() - point - 1;
    boolean zero = (text.charAt(point) == '.' || text.charAt(point) == ',') && zeros != 3;
    for (int at = point + 1; zero && at < text.length(); at++) {
      zero = text.charAt(at) == '0';
    }
    return zero && zeros > 0;
  }
}
