package dev.vicinity.formats.internal.text;

/**
 * How a table is saved, as far as a spreadsheet needs it repeated to open an answer rightly.
 *
 * @param marked whether the text begins with a byte-order mark
 */
public record Dialect(char separator, boolean marked) {
  /** Commas, and no mark. */
  public static final Dialect PLAIN = new Dialect(',', false);
}
