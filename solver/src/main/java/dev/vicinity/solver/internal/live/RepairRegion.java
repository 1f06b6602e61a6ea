package dev.vicinity.solver.internal.live;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * The tasks that a search may move, each at a numbered place. The first is the seed: the task that
 * is being placed, with a slice of its window.
 */
final class RepairRegion {
  static final int SEED = 0;

  private static final int FIRST_REACH = 64;

  /** The first and last start of the slice. */
  final long from;

  final long to;

  /** The last start of the slices that are still to come. */
  final long last;

  final IntArrayList slots = new IntArrayList();

  /** By place: the start that the last solution of a relaxed problem gave it. */
  final LongArrayList wanted = new LongArrayList();

  /** Past how many tasks a task may move, so that a wide window costs no more than a narrow one. */
  long reach = FIRST_REACH;

  private final Int2IntOpenHashMap places = new Int2IntOpenHashMap();

  RepairRegion(int seed, long from, long to, long last) {
    this.from = from;
    this.to = to;
    this.last = last;
    places.defaultReturnValue(TaskTable.NONE);
    add(seed, from);
  }

  void add(int slot, long start) {
    places.put(slot, slots.size());
    slots.add(slot);
    wanted.add(start);
  }

  int size() {
    return slots.size();
  }

  int slot(int place) {
    return slots.getInt(place);
  }

  /** A task's place, or none. */
  int place(int slot) {
    return places.get(slot);
  }

  boolean contains(int slot) {
    return places.containsKey(slot);
  }
}
