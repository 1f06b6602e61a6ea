package dev.vicinity.bench.internal.plot;

import java.math.BigDecimal;

/** The spelling of numbers and text in a picture. */
final class Svg {
  private Svg() {}

  /** Fills a template's {@code %s} with doubles to a tenth of a pixel, and with escaped text. */
  static String element(String template, Object... values) {
    Object[] words = new Object[values.length];
    for (int i = 0; i < words.length; i++) {
      words[i] = values[i] instanceof Double pixels ? number(pixels) : escape(values[i].toString());
    }
    return template.formatted(words) + "\n";
  }

  static String number(double pixels) {
    return BigDecimal.valueOf(Math.round(pixels * 10), 1).stripTrailingZeros().toPlainString();
  }

  /** A generous guess at the width of some text, since the reader's browser picks the font. */
  static double width(String text, double fontSize) {
    return fontSize * text.codePoints().mapToDouble(Svg::ems).sum();
  }

  private static double ems(int letter) {
    if (letter >= 0x2E80 || "mwMW%@".indexOf(letter) >= 0) {
      return 1;
    }
    if (" ,.:;'()fijlrtI".indexOf(letter) >= 0) {
      return 0.38;
    }
    return Character.isUpperCase(letter) ? 0.74 : 0.64;
  }

  /** XML has no way to write most control characters, so they become spaces. */
  private static String escape(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
