package dev.vicinity.filters.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * A row of ints for each item, all of one width, in a flat array that grows. Any thread may read
 * while none writes.
 */
public final class IntRows {
  private final int width;
  private int[] values;
  private int size;

  /** Takes over the first rows, which come one after another. */
  public IntRows(int width, int[] values) {
    this.width = width;
    this.values = values;
    size = values.length / width;
  }

  /** One more than the greatest number of a row. */
  public int size() {
    return size;
  }

  /** The value at {@code row * width + column}. */
  public int get(int index) {
    return values[index];
  }

  /** Copies a row in, in place of any that had its number. */
  public void put(int row, int[] from) {
    reach(row);
    System.arraycopy(from, 0, values, row * width, width);
  }

  /** The same where the width is 1. */
  public void put(int row, int value) {
    reach(row);
    values[row] = value;
  }

  private void reach(int row) {
    if (row >= size) {
      size = row + 1;
      values = IntArrays.grow(values, Math.multiplyExact(size, width));
    }
  }
}
