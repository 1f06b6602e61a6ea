package dev.vicinity.engine;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** A row of ints for each key. A row starts with the place at which its entries end. */
final class WatchRows {
  private static final int[] EMPTY = {1};

  private int[][] rows = new int[0][];

  int[] row(int key) {
    return key < rows.length ? rows[key] : EMPTY;
  }

  /** Drops the entries of a key that pass a test. */
  void removeIf(int key, IntPredicate test) {
    int[] row = row(key);
    int kept = 1;
    for (int i = 1; i < row[0]; i++) {
      if (!test.test(row[i])) {
        row[kept++] = row[i];
      }
    }
    if (kept < row[0]) {
      row[0] = kept;
    }
  }

  void append(int key, int value) {
    int known = rows.length;
    if (key >= known) {
      rows = Arrays.copyOf(rows, Math.max(key + 1, known + known / 2));
      Arrays.fill(rows, known, rows.length, EMPTY);
    }
    int[] row = rows[key];
    int end = row[0];
    if (end == row.length) {
      row = Arrays.copyOf(row, Math.max(4, 2 * end));
      rows[key] = row;
    }
    row[end] = value;
    row[0] = end + 1;
  }
}
