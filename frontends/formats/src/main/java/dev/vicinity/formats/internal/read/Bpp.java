package dev.vicinity.formats.internal.read;

import dev.vicinity.formats.internal.instance.BinInstance;
import dev.vicinity.formats.internal.text.TextFile;
import dev.vicinity.formats.internal.text.Words;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.List;

/** Reads {@code bpp}: the number of items, the capacity, then the weights. */
final class Bpp {
  private Bpp() {}

  /** A strip may open with two lone numbers too, but then has two or three to each line. */
  static boolean recognises(TextFile file) {
    List<int[]> lines = Head.numbers(file, 4);
    if (lines.size() < 2 || !Head.isSizes(lines.get(0), 1) || !Head.isSizes(lines.get(1), 1)) {
      return false;
    }
    if (lines.size() == 2) {
      return true;
    }
    int words = lines.get(2).length;
    return words == 1 || words > 3 || (lines.size() == 3 && words == lines.get(0)[0]);
  }

  static BinInstance read(TextFile file) throws IOException {
    Words words = new Words(file);
    int items = words.count(words.next("number of items"), "items");
    int capacity = words.next("capacity");
    // It grows as numbers arrive, so that a false count costs no memory.
    IntList weights = new IntArrayList();
    while (weights.size() < items) {
      weights.add(words.next("weight"));
    }
    words.endFile("the last of " + items + " weights");
    return new BinInstance(weights.toIntArray(), capacity);
  }
}
