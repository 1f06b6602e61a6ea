package dev.vicinity.solver.internal.improve.level;

import dev.vicinity.solver.internal.model.Pair;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;

/** Tasks by urgency, of which the first few can be read and removed in any order. */
final class UrgencyQueue {
  static final int FRONT = 64;

  private final long[] front = new long[FRONT];
  private final LongHeapPriorityQueue rest = new LongHeapPriorityQueue();
  private int size;

  /** How many tasks can be read. It is 0 only if none waits. */
  int size() {
    return size;
  }

  int task(int rank) {
    return Pair.second(front[rank]);
  }

  void add(int task, int due) {
    long entry = Pair.of(due, task);
    if (size == FRONT) {
      if (entry > front[FRONT - 1]) {
        rest.enqueue(entry);
        return;
      }
      rest.enqueue(front[--size]);
    }
    int rank = size++;
    for (; rank > 0 && front[rank - 1] > entry; rank--) {
      front[rank] = front[rank - 1];
    }
    front[rank] = entry;
  }

  /** Removes a task. Those before it keep their ranks. */
  int remove(int rank) {
    int task = task(rank);
    System.arraycopy(front, rank + 1, front, rank, --size - rank);
    if (!rest.isEmpty()) {
      front[size++] = rest.dequeueLong();
    }
    return task;
  }
}
