package dev.vicinity.engine;

import java.util.Arrays;

/** A stack of undo records: the {@link Trail}'s own, or one shard's part of it. */
final class Journal {
  private long[] records = new long[16];
  private int size;

  int size() {
    return size;
  }

  void add(int handle, int slot, long old) {
    if (size == records.length) {
      records = Arrays.copyOf(records, Math.addExact(size, size / 4 * 2));
    }
    records[size++] = ((long) handle << 32) | (slot & 0xFFFF_FFFFL);
    records[size++] = old;
  }

  /** Hands the records past an earlier size back to their owners, newest first. */
  void unwind(int start, Trail.Undo[] owners) {
    while (size > start) {
      size -= 2;
      owners[(int) (records[size] >> 32)].undo((int) records[size], records[size + 1]);
    }
  }
}
