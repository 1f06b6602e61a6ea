package dev.vicinity.engine;

import java.util.Arrays;

/** The gaps in one domain: sorted closed ranges, with a value between each two. */
final class Holes {
  private int[] ends = new int[4];
  private int count;

  int count() {
    return count;
  }

  int low(int hole) {
    return ends[2 * hole];
  }

  int high(int hole) {
    return ends[2 * hole + 1];
  }

  /** The first hole that reaches the value or lies above it; the count if there is none. */
  int from(long value) {
    int first = 0;
    int last = count;
    while (first < last) {
      int middle = (first + last) >>> 1;
      if (high(middle) < value) {
        first = middle + 1;
      } else {
        last = middle;
      }
    }
    return first;
  }

  /** The hole that holds the value, or -1. */
  int holding(long value) {
    int hole = from(value);
    return hole < count && low(hole) <= value ? hole : -1;
  }

  /** Makes a gap of a range that no hole overlaps. */
  void open(int low, int high) {
    int hole = from(low);
    boolean joinsBelow = hole > 0 && high(hole - 1) == low - 1;
    boolean joinsAbove = hole < count && low(hole) == high + 1;
    if (joinsBelow && joinsAbove) {
      ends[2 * hole - 1] = high(hole);
      delete(hole);
    } else if (joinsBelow) {
      ends[2 * hole - 1] = high;
    } else if (joinsAbove) {
      ends[2 * hole] = low;
    } else {
      insert(hole, low, high);
    }
  }

  /** Undoes {@link #open}. */
  void close(int low, int high) {
    int hole = from(low);
    int top = high(hole);
    if (low(hole) < low) {
      ends[2 * hole + 1] = low - 1;
      if (top > high) {
        insert(hole + 1, high + 1, top);
      }
    } else if (top > high) {
      ends[2 * hole] = high + 1;
    } else {
      delete(hole);
    }
  }

  private void insert(int hole, int low, int high) {
    if (2 * count == ends.length) {
      ends = Arrays.copyOf(ends, 2 * ends.length);
    }
    System.arraycopy(ends, 2 * hole, ends, 2 * hole + 2, 2 * (count++ - hole));
    ends[2 * hole] = low;
    ends[2 * hole + 1] = high;
  }

  private void delete(int hole) {
    System.arraycopy(ends, 2 * hole + 2, ends, 2 * hole, 2 * (--count - hole));
  }
}
