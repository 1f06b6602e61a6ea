package dev.vicinity.formats.internal.text;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A named column of text, packed end to end so that a cell costs four bytes and no object. */
public final class TextColumn {
  private final String name;
  private final StringBuilder text = new StringBuilder();
  private final IntArrayList offsets = IntArrayList.of(0);

  /** Creates a column with no cells. */
  public TextColumn(String name) {
    this.name = name;
  }

  /** Returns the column's heading. */
  public String name() {
    return name;
  }

  /** Adds {@code chars[from, to)} as the last cell. */
  public void add(char[] chars, int from, int to) {
    text.append(chars, from, to - from);
    offsets.add(text.length());
  }

  /** Returns a cell. */
  public String get(int row) {
    return text.substring(start(row), end(row));
  }

  /** Returns whether a cell is empty. */
  public boolean isEmpty(int row) {
    return start(row) == end(row);
  }

  /** Returns whether every cell is empty. */
  public boolean isBlank() {
    return text.length() == 0;
  }

  /** Returns whether some cell passes a test. */
  public boolean anyCell(Predicate<String> test) {
    return IntStream.range(0, offsets.size() - 1).mapToObj(this::get).anyMatch(test);
  }

  private int start(int row) {
    return offsets.getInt(row);
  }

  private int end(int row) {
    return offsets.getInt(row + 1);
  }
}
