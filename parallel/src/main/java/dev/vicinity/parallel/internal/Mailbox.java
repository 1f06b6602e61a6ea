package dev.vicinity.parallel.internal;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jctools.queues.atomic.MpscGrowableAtomicArrayQueue;
import org.jctools.queues.atomic.SpmcAtomicArrayQueue;
import org.jspecify.annotations.Nullable;

/**
 * An unbounded queue that any thread fills and one thread drains. It reuses its messages and its
 * largest array, so that a steady flow allocates nothing.
 */
public final class Mailbox<T> {
  private static final int FIRST_CAPACITY = 16;
  private static final int LAST_CAPACITY = 1 << 30;
  private static final int MOST_SPARES = 1 << 16;

  private final Supplier<T> factory;
  private final Queue<T> queue = new MpscGrowableAtomicArrayQueue<>(FIRST_CAPACITY, LAST_CAPACITY);
  private volatile Queue<T> spares = new SpmcAtomicArrayQueue<>(2);
  private int spareCapacity = 2;
  private volatile @Nullable Thread sleeper;

  /** Takes the way to make a blank message. */
  public Mailbox(Supplier<T> factory) {
    this.factory = factory;
  }

  /** A message to fill in and send. It may hold what an earlier one did. */
  public T blank() {
    T spare = spares.poll();
    return spare == null ? factory.get() : spare;
  }

  /** Adds a message without blocking. */
  public void send(T message) {
    queue.add(message);
    Thread reader = sleeper;
    if (reader != null) {
      LockSupport.unpark(reader);
    }
  }

  /** Parks the reader until there is a message. Returns false if the time ran out first. */
  public boolean await(long nanos) throws InterruptedException {
    long began = System.nanoTime();
    sleeper = Thread.currentThread();
    try {
      for (long left = nanos; queue.isEmpty(); left = nanos - (System.nanoTime() - began)) {
        if (Thread.interrupted()) {
          throw new InterruptedException();
        }
        if (left <= 0) {
          return false;
        }
        LockSupport.parkNanos(this, left);
      }
      return true;
    } finally {
      sleeper = null;
    }
  }

  /** Appends the messages sent so far. Later ones wait, so busy senders cannot hold the reader. */
  public void drain(List<T> messages) {
    for (int count = queue.size(); count > 0; count--) {
      messages.add(queue.remove());
    }
  }

  /** Takes messages that have been read off a list, to be sent again. */
  public void recycle(List<T> messages) {
    int count = messages.size();
    if (count > spareCapacity && spareCapacity < MOST_SPARES) {
      spareCapacity = 2 * Integer.highestOneBit(Math.min(count, MOST_SPARES - 1));
      spares = new SpmcAtomicArrayQueue<>(spareCapacity);
    }
    Queue<T> kept = spares;
    for (int i = 0; i < count; i++) {
      kept.offer(messages.get(i));
    }
    messages.clear();
  }
}
