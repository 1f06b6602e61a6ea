package dev.vicinity.formats.internal.read;

import dev.vicinity.formats.internal.text.TextFile;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Recognises a flexible job shop, which has no reader but may pass for a plain one. Its layout is
 * {@code jobs machines [flexibility]}, then a line a job: the number of operations, and for each a
 * count of {@code machine duration} pairs. Machines go from 0 or from 1.
 */
final class FlexibleShop {
  static final String REFUSAL =
      "this is a flexible job shop (fjs), whose operations have a choice of machines;"
          + " only plain job shops can be solved";
  static final String DOUBT = "the content fits both a flexible job shop (fjs) and a plain one";

  private FlexibleShop() {}

  static boolean hasExtension(TextFile file) {
    return file.name().toLowerCase(Locale.ROOT).matches("(?s).*\\.fjs(\\.gz)?");
  }

  /** Returns whether all of a file's head is in this layout. */
  static boolean fitsThroughout(TextFile file) {
    List<int[]> opening = JobLines.head(file, 2);
    if (opening.size() < 2 || opening.get(0).length < 2 || opening.get(0).length > 3) {
      return false;
    }
    int jobs = opening.get(0)[0];
    int machines = opening.get(0)[1];
    if (!isJob(opening.get(1), machines, true)) {
      return false;
    }
    List<int[]> lines = JobLines.head(file, Integer.MAX_VALUE);
    int last = lines.size() - 1;
    boolean whole = file.isAllHead();
    return (whole ? last == jobs : last <= jobs)
        && IntStream.rangeClosed(1, last)
            .allMatch(line -> isJob(lines.get(line), machines, !whole && line == last));
  }

  /** A line that {@code mayBeCut} need only begin as a job does. */
  private static boolean isJob(int[] numbers, int machines, boolean mayBeCut) {
    if (Arrays.stream(numbers).anyMatch(number -> number < 0)) {
      return false;
    }
    int at = 1;
    for (int operation = 0; operation < numbers[0]; operation++) {
      if (at == numbers.length) {
        return mayBeCut;
      }
      int choices = numbers[at++];
      if (choices == 0) {
        return false;
      }
      for (; choices > 0; choices--, at += 2) {
        if (at + 2 > numbers.length) {
          return mayBeCut;
        }
        if (numbers[at] > machines) {
          return false;
        }
      }
    }
    return at == numbers.length;
  }
}
