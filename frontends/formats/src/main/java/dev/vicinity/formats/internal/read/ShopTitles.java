package dev.vicinity.formats.internal.read;

import dev.vicinity.formats.internal.text.Headings;
import dev.vicinity.formats.internal.text.TextFile;
import dev.vicinity.formats.internal.text.Words;
import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The banners, titles and comments that stand above a shop's counts, as in OR-Library's files. */
final class ShopTitles {
  private static final Pattern BANNER = Pattern.compile("\\h*+[-+=*_~]{3}.*");
  private static final Pattern LETTER = Pattern.compile("\\p{L}");
  private static final Pattern DIGIT = Pattern.compile("\\d");

  /** Numbers with a fault must be reported: to skip them would make a job pass for the counts. */
  private static final Pattern NUMBERS = Pattern.compile("\\h*+[-+]?[\\d.]\\H*+\\h++[-+]?[\\d.]");

  private ShopTitles() {}

  /** Returns whether a line is a rule of plus signs, dashes or the like. */
  static boolean isBanner(String line) {
    return BANNER.matcher(line).matches();
  }

  static boolean isTitle(String line) {
    String text = line.replaceFirst("#.*", "");
    return !DIGIT.matcher(text).find()
        || (LETTER.matcher(text).find() && !NUMBERS.matcher(text).lookingAt());
  }

  /** Returns the head of a file from the counts to any closing banner, with no comments. */
  static Stream<String> body(TextFile file) {
    return lines(file)
        .dropWhile(ShopTitles::isTitle)
        .takeWhile(line -> !isBanner(line))
        .map(line -> line.replaceFirst("#.*", ""));
  }

  /** Moves from the top of a file to its counts, or stays if the head has none. */
  static void skip(TextFile file, Words words) throws IOException {
    long titles = lines(file).takeWhile(ShopTitles::isTitle).count();
    if (titles < lines(file).count()) {
      for (long line = 0; line < titles; line++) {
        words.nextLine("title");
      }
    }
  }

  /** Leaves out the lines that {@link Words} takes for blank. */
  private static Stream<String> lines(TextFile file) {
    return file.head()
        .lines()
        .filter(line -> !line.chars().allMatch(c -> Headings.isSpace((char) c)));
  }
}
