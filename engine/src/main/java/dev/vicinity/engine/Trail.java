package dev.vicinity.engine;

import java.util.Arrays;

/**
 * The one undo log. Whoever changes reversible state records the old value here, and {@link
 * Engine#pop} hands the records back, newest first. Owned by the engine's thread.
 */
public final class Trail {
  /** Restores one kind of state. */
  @FunctionalInterface
  public interface Undo {
    /** Undoes the change that was recorded with this slot and old value. */
    void undo(int slot, long old);
  }

  private Undo[] owners = new Undo[8];
  private int ownerCount;
  private long[] log = new long[64];
  private int size;
  private int[] levels = new int[16];
  private int depth;

  Trail() {}

  /** Registers a kind of state, once, and returns the handle to record its changes under. */
  public int register(Undo undo) {
    if (ownerCount == owners.length) {
      owners = Arrays.copyOf(owners, 2 * ownerCount);
    }
    owners[ownerCount] = undo;
    return ownerCount++;
  }

  /** Records a change. Before the first push there is nothing to return to, so nothing is kept. */
  public void record(int handle, int slot, long old) {
    if (depth == 0) {
      return;
    }
    if (size == log.length) {
      log = Arrays.copyOf(log, Math.addExact(size, size / 4 * 2));
    }
    log[size++] = key(handle, slot);
    log[size++] = old;
  }

  int depth() {
    return depth;
  }

  void push() {
    if (depth == levels.length) {
      levels = Arrays.copyOf(levels, 2 * depth);
    }
    levels[depth++] = size;
  }

  void pop() {
    int start = levels[--depth];
    while (size > start) {
      size -= 2;
      owners[(int) (log[size] >> 32)].undo((int) log[size], log[size + 1]);
    }
  }

  private static long key(int handle, int slot) {
    return ((long) handle << 32) | (slot & 0xFFFF_FFFFL);
  }
}
