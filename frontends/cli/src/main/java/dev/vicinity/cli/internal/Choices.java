package dev.vicinity.cli.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Spells values as the command line does: {@code input-order} for INPUT_ORDER. */
final class Choices {
  private Choices() {}

  static <E extends Enum<?>> void register(CommandLine parser, Class<E> type) {
    parser.registerConverter(type, text -> parse(type.getEnumConstants(), text));
  }

  private static <E extends Enum<?>> E parse(E[] choices, String text) {
    for (E choice : choices) {
      if (spelling(choice).equalsIgnoreCase(text)) {
        return choice;
      }
    }
    String all = Arrays.stream(choices).map(Choices::spelling).collect(Collectors.joining(", "));
    throw new TypeConversionException("'" + text + "' is not one of " + all);
  }

  /** Spells a number as an option takes it, with no exponent and no needless zeros. */
  static String spelling(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  static String spelling(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
