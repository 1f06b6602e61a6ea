package dev.vicinity.formats.internal.text;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A named column of text. Its filled cells are packed end to end, at four to eight bytes each and
 * no object, and its empty cells take no memory.
 */
public final class TextColumn {
  private final String name;
  private final StringBuilder text = new StringBuilder();
  private final IntArrayList offsets = IntArrayList.of(0);

  /** The rows of the filled cells that come after an empty one, in ascending order. */
  private final IntArrayList laterRows = new IntArrayList();

  /** The number of cells above the first empty one. Their rows need not be stored. */
  private int leading;

  private int size;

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
    if (from < to) {
      text.append(chars, from, to - from);
      offsets.add(text.length());
      if (leading == size) {
        leading++;
      } else {
        laterRows.add(size);
      }
    }
    size++;
  }

  /** Returns a cell. */
  public String get(int row) {
    if (row < leading) {
      return filledCell(row);
    }
    int later = Arrays.binarySearch(laterRows.elements(), 0, laterRows.size(), row);
    return later < 0 ? "" : filledCell(leading + later);
  }

  /** Returns how many cells are not empty. */
  public int filled() {
    return offsets.size() - 1;
  }

  /** Returns the row of a filled cell, given its position among the filled ones. */
  public int filledRow(int index) {
    return index < leading ? index : laterRows.getInt(index - leading);
  }

  /** Returns the text of a filled cell, given its position among the filled ones. */
  public String filledCell(int index) {
    return text.substring(offsets.getInt(index), offsets.getInt(index + 1));
  }

  /** Returns whether every cell is empty. */
  public boolean isBlank() {
    return filled() == 0;
  }

  /** Returns whether some filled cell passes a test. */
  public boolean anyCell(Predicate<String> test) {
    return IntStream.range(0, filled()).mapToObj(this::filledCell).anyMatch(test);
  }
}
