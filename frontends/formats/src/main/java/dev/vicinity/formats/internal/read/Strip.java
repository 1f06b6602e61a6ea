package dev.vicinity.formats.internal.read;

import dev.vicinity.formats.internal.instance.StripInstance;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.text.TextFile;
import dev.vicinity.formats.internal.text.Words;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.ObjectOpenHashSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Reads {@code strip}: the number of boxes, {@code width [height]}, then {@code [id] w h} a box.
 * The columns grow as lines arrive, so that a false count costs no memory.
 */
final class Strip {
  private final Words words;
  private final List<String> ids = new ArrayList<>();
  private final Set<String> taken = new ObjectOpenHashSet<>();
  private final IntList widths = new IntArrayList();
  private final IntList heights = new IntArrayList();
  private boolean named;

  Strip(TextFile file) {
    words = new Words(file);
  }

  static boolean recognises(TextFile file) {
    List<int[]> lines = Head.numbers(file, 3);
    return lines.size() >= 2
        && Head.isSizes(lines.get(0), 1)
        && Head.isSizes(lines.get(1), 2)
        && (lines.size() == 2 || lines.get(2).length == 2 || lines.get(2).length == 3);
  }

  StripInstance read() throws IOException {
    int boxes = words.count(words.next("number of boxes"), "boxes");
    words.endLine("the number of boxes");
    int width = words.next("strip's width");
    if (words.hasNextOnLine()) {
      // The height of some known packing, which is no limit.
      words.next("strip's height");
    }
    words.endLine("the strip's size");
    while (ids.size() < boxes) {
      readBox();
    }
    words.endFile("the last of " + boxes + " boxes");
    return new StripInstance(ids, widths.toIntArray(), heights.toIntArray(), width);
  }

  /** The first box decides whether there are ids, so that a lost number cannot shift the rest. */
  private void readBox() throws IOException {
    String first = words.nextWord("next box");
    String second = words.nextWordOnLine(named ? "box's width" : "box's height");
    if (ids.isEmpty()) {
      named = words.hasNextOnLine();
    }
    if (named && !taken.add(first)) {
      throw words.error("an earlier box has the id " + InputException.quote(first));
    }
    ids.add(named ? first : Integer.toString(ids.size() + 1));
    widths.add(words.number("box's width", named ? second : first));
    heights.add(named ? words.nextOnLine("box's height") : words.number("box's height", second));
    words.endLine(named ? "a box's id, width and height" : "a box's width and height");
  }
}
