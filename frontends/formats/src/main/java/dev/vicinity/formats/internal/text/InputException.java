package dev.vicinity.formats.internal.text;

/** A fault in what the user supplied. The message is one line that names the place and cause. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_QUOTE = 60;

  /** Reports a fault of a whole file. */
  public InputException(String file, String cause) {
    super(file + ": " + cause);
  }

  /** Reports a fault on a line, counted from 1. */
  public InputException(String file, long line, String cause) {
    super(file + ":" + line + ": " + cause);
  }

  /** Returns the user's text in quotes, short and on one line. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + printable(shown) + "'";
  }

  /** Replaces control characters, which would break a line or drive the terminal, with spaces. */
  public static String printable(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (Character.isISOControl(chars[i])) {
        chars[i] = ' ';
      }
    }
    return new String(chars);
  }
}
