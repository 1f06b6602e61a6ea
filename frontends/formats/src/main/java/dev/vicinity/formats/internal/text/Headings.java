package dev.vicinity.formats.internal.text;

/** Compares column names as people mean them: letter case and spacing do not count. */
public final class Headings {
  private Headings() {}

  /** Returns whether two names mean the same column. */
  public static boolean match(String one, String other) {
    return withoutSpaces(one).equalsIgnoreCase(withoutSpaces(other));
  }

  /** Returns whether a character is a space of any kind, the no-break and zero-width included. */
  public static boolean isSpace(char c) {
    return c <= ' ' || (c >= 0x80 && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
  }

  private static String withoutSpaces(String name) {
    StringBuilder kept = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); i++) {
      if (!isSpace(name.charAt(i))) {
        kept.append(name.charAt(i));
      }
    }
    return kept.toString();
  }
}
