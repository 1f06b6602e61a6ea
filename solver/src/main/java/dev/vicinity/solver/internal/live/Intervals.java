package dev.vicinity.solver.internal.live;

import java.util.Arrays;

/** A list of tasks that an index has found, each with its start and end. */
final class Intervals {
  private long[] fields = new long[48];
  private int size;

  void clear() {
    size = 0;
  }

  void add(long start, long end, long handle) {
    if (3 * size == fields.length) {
      fields = Arrays.copyOf(fields, 2 * fields.length);
    }
    fields[3 * size] = start;
    fields[3 * size + 1] = end;
    fields[3 * size + 2] = handle;
    size++;
  }

  int size() {
    return size;
  }

  long start(int k) {
    return fields[3 * k];
  }

  long end(int k) {
    return fields[3 * k + 1];
  }

  long handle(int k) {
    return fields[3 * k + 2];
  }

  int slot(int k) {
    return TaskTable.slotOf(handle(k));
  }
}
