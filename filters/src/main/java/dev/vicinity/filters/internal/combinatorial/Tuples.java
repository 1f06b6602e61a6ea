package dev.vicinity.filters.internal.combinatorial;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The rows of a table, indexed by the value in each column. Immutable, so engines share one. */
public final class Tuples {
  final int[][] rows;

  /** By column, its distinct values in rising order. */
  final int[][] values;

  /** By column and by the rank of a value, the rows that have it. */
  final int[][][] holders;

  /** Takes over the rows, which each have a value for every column. */
  public Tuples(int columns, int[][] rows) {
    this.rows = rows;
    values = new int[columns][];
    holders = new int[columns][][];
    IntStream.range(0, columns).forEach(this::index);
  }

  private void index(int column) {
    long[] keys = new long[rows.length];
    Arrays.setAll(keys, row -> ((long) rows[row][column] << Integer.SIZE) | row);
    Arrays.sort(keys);
    int[] distinct = new int[keys.length];
    int[][] groups = new int[keys.length][];
    int count = 0;
    for (int from = 0, to = 0; from < keys.length; from = to) {
      distinct[count] = (int) (keys[from] >> Integer.SIZE);
      while (to < keys.length && keys[to] >> Integer.SIZE == distinct[count]) {
        to++;
      }
      groups[count] = new int[to - from];
      for (int at = from; at < to; at++) {
        groups[count][at - from] = (int) keys[at];
      }
      count++;
    }
    values[column] = Arrays.copyOf(distinct, count);
    holders[column] = Arrays.copyOf(groups, count);
  }

  /** The rank of a column's first value that is at least the given one. */
  int rankFrom(int column, int value) {
    int found = Arrays.binarySearch(values[column], value);
    return found < 0 ? -found - 1 : found;
  }
}
