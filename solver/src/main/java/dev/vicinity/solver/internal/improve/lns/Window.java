package dev.vicinity.solver.internal.improve.lns;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;

/**
 * The tasks of a neighbourhood: a run of consecutive ranks, which may move within a span of time. A
 * shorter run of them is freed, and the others keep their partial order.
 */
final class Window {

  /** A task that lasts past so many further starts stays fixed, or its window would be long. */
  private static final int REACH = 400;

  /** The tasks that may move, by rank. A task's place here is its number in the small problem. */
  final IntArrayList tasks = new IntArrayList();

  final BitSet freed = new BitSet();

  /** The rank past the last task's. */
  final int endRank;

  /** The closed span in which the tasks stay. */
  int from = Integer.MAX_VALUE;

  int to = Integer.MIN_VALUE;

  private final IndexedSchedule indexed;
  private final Int2IntOpenHashMap places = new Int2IntOpenHashMap();
  private final long earliest;
  private final long latest;

  /** Takes the tasks of a run of ranks and of some earlier ranks, if they lie in a free span. */
  Window(
      IndexedSchedule indexed,
      IntList earlier,
      int firstRank,
      int endRank,
      long freeFrom,
      long freeTo) {
    this.indexed = indexed;
    this.endRank = endRank;
    int[] order = indexed.order;
    earliest =
        firstRank < REACH ? freeFrom : Math.max(freeFrom, indexed.start(order[firstRank - REACH]));
    latest =
        endRank + REACH >= order.length
            ? freeTo
            : Math.min(freeTo, indexed.start(order[endRank + REACH]));
    places.defaultReturnValue(-1);
    earlier.forEach(rank -> admit(order[rank]));
    for (int rank = firstRank; rank < endRank; rank++) {
      admit(order[rank]);
    }
  }

  /** A task's number in the small problem, or -1 if it stays fixed. */
  int place(int task) {
    return places.get(task);
  }

  /** Lets the tasks move so much further on each side, as far as the time is free. */
  void widen(long margin) {
    from = (int) Math.max(earliest, from - margin);
    to = (int) Math.min(latest, to + margin);
  }

  /** Frees up to so many tasks, from a place on. */
  void free(int first, int size) {
    freed.set(first, Math.min(tasks.size(), first + size));
  }

  private void admit(int task) {
    if (indexed.start(task) >= earliest && indexed.end(task) <= latest) {
      places.put(task, tasks.size());
      tasks.add(task);
      from = Math.min(from, indexed.start(task));
      to = Math.max(to, indexed.end(task));
    }
  }
}
