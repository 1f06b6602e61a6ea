package dev.vicinity.bench.internal.paper;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;

/** One section of the report: a heading, some lines of text, and a table. */
final class Markdown {
  /** A figure that the runs do not give. */
  static final String BLANK = "-";

  /** What stands for the answer of a run that found nothing in its time. */
  static final String NONE = "none";

  private final List<String> lines = new ArrayList<>();

  Markdown(String heading, String... text) {
    lines.addAll(List.of("", "## " + heading, ""));
    lines.addAll(List.of(text));
  }

  void header(List<String> cells) {
    lines.add("");
    row(cells);
    lines.add("|" + "---|".repeat(cells.size()));
  }

  void row(List<String> cells) {
    lines.add("| " + String.join(" | ", cells) + " |");
  }

  void footnote(String text) {
    lines.addAll(List.of("", text));
  }

  List<String> lines() {
    return lines;
  }

  static String count(double value) {
    return String.format(Locale.ROOT, "%,.0f", value);
  }

  static String tenths(double value) {
    return String.format(Locale.ROOT, "%,.1f", value);
  }

  static String ratio(double value) {
    return tenths(value) + "x";
  }

  /** Three significant digits, and no exponent. */
  static String seconds(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  static String or(OptionalDouble value, DoubleFunction<String> format, String absent) {
    return value.isPresent() ? format.apply(value.getAsDouble()) : absent;
  }
}
