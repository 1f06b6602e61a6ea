package dev.vicinity.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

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

  final Journal journal = new Journal();

  /** Differs at each push and pop, for the {@link LevelMarks}, and is never 0. */
  char stamp = 1;

  private final List<LevelMarks> marks = new ArrayList<>();
  private Undo[] owners = new Undo[8];
  private int ownerCount;

  private int[] levels = new int[16];
  private int depth;
  private final IntArrayList spare = new IntArrayList(0);
  private @Nullable IntConsumer registrar;

  Trail() {}

  /** Registers a kind of state, once, and returns the handle to record its changes under. */
  public int register(Undo undo) {
    if (ownerCount == owners.length) {
      owners = Arrays.copyOf(owners, 2 * ownerCount);
    }
    int handle = spare.isEmpty() ? ownerCount++ : spare.popInt();
    owners[handle] = undo;
    if (registrar != null) {
      registrar.accept(handle);
    }
    return handle;
  }

  /** Records a change. Before the first push there is nothing to return to, so nothing is kept. */
  public void record(int handle, int slot, long old) {
    record(journal, handle, slot, old);
  }

  /** The same in a shard's part of the trail, from the thread that runs the shard. */
  void record(Journal part, int handle, int slot, long old) {
    if (depth > 0) {
      part.add(handle, slot, old);
    }
  }

  LevelMarks newMarks(int slots) {
    LevelMarks added = new LevelMarks(this, slots);
    added.place = marks.size();
    marks.add(added);
    return added;
  }

  /** Names who hears of each new handle. */
  void onRegister(IntConsumer listener) {
    registrar = listener;
  }

  /** Frees a handle, at the root, where nothing is recorded under it. */
  void unregister(int handle) {
    owners[handle] = (slot, old) -> {};
    spare.add(handle);
  }

  void drop(LevelMarks unused) {
    LevelMarks last = marks.remove(marks.size() - 1);
    if (last != unused) {
      last.place = unused.place;
      marks.set(last.place, last);
    }
  }

  int depth() {
    return depth;
  }

  void push() {
    if (depth == levels.length) {
      levels = Arrays.copyOf(levels, 2 * depth);
    }
    levels[depth++] = journal.size();
    advance();
  }

  void pop() {
    unwind(journal, levels[--depth]);
    advance();
  }

  void unwind(Journal part, int size) {
    part.unwind(size, owners);
  }

  private void advance() {
    if (++stamp == 0) {
      stamp = 1;
      for (int i = 0; i < marks.size(); i++) {
        marks.get(i).clear();
      }
    }
  }
}
