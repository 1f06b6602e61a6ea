package dev.vicinity.solver.internal.improve;

import dev.vicinity.solver.internal.model.Pair;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;

/** A priority queue of tasks, least key first, whose first few can be read and removed by rank. */
public final class FrontQueue {
  private final int width;
  private final LongHeapPriorityQueue rest = new LongHeapPriorityQueue();

  /** Sorted pairs of a key and a task. It grows as needed, since most queues stay short. */
  private long[] front = new long[2];

  private int size;

  /** An empty queue, of which so many tasks can be read. */
  public FrontQueue(int width) {
    this.width = width;
  }

  /** How many tasks can be read. It is 0 only if the queue is empty. */
  public int size() {
    return size;
  }

  /** The task of a rank. */
  public int task(int rank) {
    return Pair.second(front[rank]);
  }

  /** The least key. The queue must not be empty. */
  public int firstKey() {
    return Pair.first(front[0]);
  }

  /** Adds a task. Of equal keys, the lower task goes first. */
  public void add(int task, int key) {
    long entry = Pair.of(key, task);
    if (size == width) {
      if (entry > front[width - 1]) {
        rest.enqueue(entry);
        return;
      }
      rest.enqueue(front[--size]);
    } else if (size == front.length) {
      front = Arrays.copyOf(front, 2 * size);
    }
    int rank = size++;
    for (; rank > 0 && front[rank - 1] > entry; rank--) {
      front[rank] = front[rank - 1];
    }
    front[rank] = entry;
  }

  /** Removes the task of a rank, and returns it. Those before it keep their ranks. */
  public int remove(int rank) {
    int task = task(rank);
    System.arraycopy(front, rank + 1, front, rank, --size - rank);
    if (!rest.isEmpty()) {
      front[size++] = rest.dequeueLong();
    }
    return task;
  }
}
