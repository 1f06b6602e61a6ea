package dev.vicinity.formats.internal.read;

import dev.vicinity.formats.internal.text.TextFile;
import dev.vicinity.formats.internal.text.WholeNumbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The first lines of a file as numbers, by which formats with no keyword are told apart. */
final class Head {
  private Head() {}

  /** Returns up to {@code count} lines that are not blank. Other words are negative. */
  static List<int[]> numbers(TextFile file, int count) {
    return numbers(file.head().lines(), count);
  }

  /** Returns the same of some lines. */
  static List<int[]> numbers(Stream<String> lines, int count) {
    return lines
        .map(line -> line.replaceAll("\\h+", " ").strip())
        .filter(line -> !line.isEmpty())
        .limit(count)
        .map(line -> Arrays.stream(line.split("\\s+")).mapToInt(WholeNumbers::parse).toArray())
        .toList();
  }

  /** Returns whether a line is from one to {@code most} numbers, none of them negative. */
  static boolean isSizes(int[] line, int most) {
    return line.length <= most && Arrays.stream(line).allMatch(value -> value >= 0);
  }
}
