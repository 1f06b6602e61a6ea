package dev.vicinity.parallel.internal;

import java.util.function.Consumer;
import org.jctools.queues.atomic.MpscUnboundedAtomicArrayQueue;

/** An unbounded queue that any thread fills and one thread drains. */
public final class Mailbox<T> {
  private static final int CHUNK = 1024;

  private final MpscUnboundedAtomicArrayQueue<T> queue = new MpscUnboundedAtomicArrayQueue<>(CHUNK);

  /** Adds a message without blocking. */
  public void send(T message) {
    queue.add(message);
  }

  /** Takes the messages sent so far. Later ones wait, so busy senders cannot hold the reader. */
  public void drain(Consumer<T> reader) {
    for (int left = queue.size(); left > 0; left--) {
      reader.accept(queue.remove());
    }
  }
}
