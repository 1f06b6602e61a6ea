package dev.vicinity.solver.internal.improve.tabu;

import java.util.Arrays;

/** A binary heap, least first, whose front entries can be read and taken out. */
final class Heap {
  private long[] entries = new long[2];
  private int size;

  int size() {
    return size;
  }

  /** The least entry is at 0, and those near it are among the least. */
  long get(int index) {
    return entries[index];
  }

  void add(long entry) {
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
    }
    raise(size++, entry);
  }

  long remove(int index) {
    long removed = entries[index];
    int hole = index;
    size--;
    for (int child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      child += entries[child + 1] < entries[child] && child + 1 < size ? 1 : 0;
      entries[hole] = entries[child];
      hole = child;
    }
    if (hole < size) {
      raise(hole, entries[size]);
    }
    return removed;
  }

  private void raise(int from, long entry) {
    int hole = from;
    while (hole > 0 && entries[(hole - 1) / 2] > entry) {
      entries[hole] = entries[(hole - 1) / 2];
      hole = (hole - 1) / 2;
    }
    entries[hole] = entry;
  }
}
