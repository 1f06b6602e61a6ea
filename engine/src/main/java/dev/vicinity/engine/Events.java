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
  private final IntArrayList pending;
  private final IntArrayList unreported;

  Events(Shard own) {
    pending = own.pending;
    unreported = own.unreported;
  }

  void grow(int capacity) {
    flags = Arrays.copyOf(flags, capacity);
  }

  /** Shards may change different variables at once. */
  void changed(int variable, int kind, Shard shard) {
    int old = flags[variable];
    flags[variable] = (byte) (old | kind | UNREPORTED);
    if ((old & KINDS) == 0) {
      shard.pending.add(variable);
    }
    if ((old & UNREPORTED) == 0) {
      shard.unreported.add(variable);
    }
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

  /** Returns how a pending variable changed, and forgets it. Call {@link #allTaken} at the end. */
  int take(int variable) {
    int old = flags[variable];
    flags[variable] = (byte) (old & UNREPORTED);
    return old & KINDS;
  }

  void allTaken() {
    pending.clear();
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
