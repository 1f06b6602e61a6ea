package dev.vicinity.formats.internal.read;

import dev.vicinity.formats.internal.instance.ShopInstance;
import dev.vicinity.formats.internal.text.Headings;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.text.TextFile;
import dev.vicinity.formats.internal.text.Words;
import java.io.IOException;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;

/**
 * Reads Taillard's layout of {@code jobshop}: a line of text, the counts, then a matrix of
 * durations and one of machines, which go from 1. Seeds and bounds after the counts are passed
 * over.
 */
final class TaillardShop {
  private static final String TIMES = "Times";

  private TaillardShop() {}

  static boolean recognises(TextFile file) {
    return Pattern.compile("(?im)^\\h*" + TIMES + "\\h*$").matcher(file.head()).find();
  }

  static ShopInstance read(TextFile file) throws IOException {
    Words words = new Words(file);
    ShopTitles.skip(file, words);
    ShopRows shop = new ShopRows(words, 1);
    if (words.hasNextOnLine()) {
      words.nextLine("seeds and bounds");
    }
    expect(words, TIMES);
    for (int job = 0; job < shop.jobs; job++) {
      readRow(words, shop.machineCount, "duration", shop::addDuration);
    }
    expect(words, "Machines");
    for (int job = 0; job < shop.jobs; job++) {
      readRow(words, shop.machineCount, "machine", shop::addMachine);
      shop.endJob();
    }
    words.endFile("the machines of " + shop.jobs + " jobs; a file must hold one instance");
    return shop.instance(List.of());
  }

  private static void readRow(Words words, int length, String what, IntConsumer sink)
      throws IOException {
    sink.accept(words.next(what));
    for (int step = 1; step < length; step++) {
      sink.accept(words.nextOnLine(what));
    }
    words.endLine("a job's " + length + " " + what + "s");
  }

  private static void expect(Words words, String heading) throws IOException {
    String line = words.nextLine("line " + heading);
    if (!Headings.match(line, heading)) {
      throw words.error(
          "expected the line " + heading + ", but found " + InputException.quote(line));
    }
  }
}
