package dev.vicinity.engine;

import java.util.Arrays;

/** A set of small ints in order of arrival, which clears at the cost of its size. */
final class IndexSet {
  private int[] members = new int[8];
  private long[] present = new long[1];
  private int size;

  /** Returns whether the index is new. */
  boolean add(int index) {
    int word = index >> 6;
    if (word >= present.length) {
      present = Arrays.copyOf(present, Math.max(word + 1, present.length + present.length / 2));
    }
    if ((present[word] & (1L << index)) != 0) {
      return false;
    }
    present[word] |= 1L << index;
    if (size == members.length) {
      members = Arrays.copyOf(members, size + size / 2);
    }
    members[size++] = index;
    return true;
  }

  int size() {
    return size;
  }

  int get(int position) {
    return members[position];
  }

  void clear() {
    while (size > 0) {
      present[members[--size] >> 6] = 0;
    }
  }
}
