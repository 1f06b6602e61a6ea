package dev.vicinity.engine;

import java.util.Arrays;

/** A set of small ints in order of arrival, which clears at the cost of its size. */
final class IndexSet {
  private int[] members = new int[8];
  private boolean[] present = new boolean[8];
  private int size;

  void add(int index) {
    if (index >= present.length) {
      present = Arrays.copyOf(present, Math.max(index + 1, present.length + present.length / 2));
    }
    if (!present[index]) {
      present[index] = true;
      if (size == members.length) {
        members = Arrays.copyOf(members, size + size / 2);
      }
      members[size++] = index;
    }
  }

  int size() {
    return size;
  }

  int get(int position) {
    return members[position];
  }

  /** Removes and returns the newest member. */
  int pop() {
    int index = members[--size];
    present[index] = false;
    return index;
  }

  void clear() {
    while (size > 0) {
      present[members[--size]] = false;
    }
  }
}
