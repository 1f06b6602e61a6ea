package dev.vicinity.formats.internal.text;

/** Compares column names as people mean them: letter case and spacing do not count. */
public final class Headings {
  private Headings() {}

  /** Returns whether two names mean the same column. */
  public static boolean match(String one, String other) {
    return key(one).equals(key(other));
  }

  /** Returns a text that two names share exactly if they match. */
  public static String key(String name) {
    StringBuilder kept = new StringBuilder(name.length());
    for (int at = 0; at < name.length(); at = name.offsetByCodePoints(at, 1)) {
      if (!isSpace(name.charAt(at))) {
        kept.appendCodePoint(foldCase(name.codePointAt(at)));
      }
    }
    return kept.toString();
  }

  /** Returns the same character for a letter's capital and small forms. */
  public static int foldCase(int codePoint) {
    return Character.toLowerCase(Character.toUpperCase(codePoint));
  }

  /** Returns whether a character is a space of any kind, the no-break and zero-width included. */
  public static boolean isSpace(char c) {
    return c <= ' ' || (c >= 0x80 && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
  }
}
