package dev.vicinity.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;

/** Which variables changed and how: once for the constraints, and once for the engine's user. */
final class Events {
  static final int MIN = 1;
  static final int MAX = 2;
  static final int HOLE = 4;
  private static final int KINDS = MIN | MAX | HOLE;
  private static final int UNREPORTED = 8;

  private byte[] flags = new byte[0];
  private final IntArrayList pending = new IntArrayList();
  private final IntArrayList unreported = new IntArrayList();

  void grow(int capacity) {
    flags = Arrays.copyOf(flags, capacity);
  }

  void changed(int variable, int kind) {
    if ((flags[variable] & KINDS) == 0) {
      pending.add(variable);
    }
    restored(variable);
    flags[variable] |= (byte) kind;
  }

  /** A pop concerns the user alone: the constraints were at their fixpoint there. */
  void restored(int variable) {
    if ((flags[variable] & UNREPORTED) == 0) {
      flags[variable] |= (byte) UNREPORTED;
      unreported.add(variable);
    }
  }

  int pendingCount() {
    return pending.size();
  }

  int pendingVariable(int position) {
    return pending.getInt(position);
  }

  int kinds(int variable) {
    return flags[variable] & KINDS;
  }

  void clearPending() {
    while (!pending.isEmpty()) {
      flags[pending.popInt()] &= (byte) UNREPORTED;
    }
  }

  void report(IntConsumer reader) {
    int count = unreported.size();
    int read = 0;
    try {
      while (read < count) {
        int variable = unreported.getInt(read++);
        flags[variable] &= (byte) KINDS;
        reader.accept(variable);
      }
    } finally {
      unreported.removeElements(0, read);
    }
  }
}
