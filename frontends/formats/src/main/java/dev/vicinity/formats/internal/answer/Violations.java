package dev.vicinity.formats.internal.answer;

import dev.vicinity.formats.internal.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Counts what is wrong with an answer, and keeps the words for the first few. */
public final class Violations {
  private static final int MOST_LISTED = 50;

  private final List<String> listed = new ArrayList<>();
  private long count;

  /** Counts one. Its words are asked for at once, or never. */
  public void add(Supplier<String> words) {
    if (count++ < MOST_LISTED) {
      listed.add(InputException.printable(words.get()));
    }
  }

  /** Returns how many there are in all. */
  public long count() {
    return count;
  }

  /** Returns a line for each of the first, and one that says how many more there are. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>(listed);
    if (count > listed.size()) {
      lines.add("and " + (count - listed.size()) + " more");
    }
    return lines;
  }
}
