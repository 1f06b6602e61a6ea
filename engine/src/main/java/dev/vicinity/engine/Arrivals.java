package dev.vicinity.engine;

import dev.vicinity.parallel.internal.Mailbox;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The messages of an {@link Inbox}, from their sending until they are done with. Any thread may
 * send, and the engine's thread does the rest.
 */
final class Arrivals {
  private final Context context;
  private final Engine engine;
  private final SortedChanges sorted;
  private final Mailbox<Message> mailbox = new Mailbox<>(Message::new);

  /** A permit for each message that a bounded inbox still has room for. */
  private final @Nullable Semaphore room;

  private final List<Message> arrived = new ArrayList<>();
  private final List<Message> batch = new ArrayList<>();
  private final List<Message> done = new ArrayList<>();

  /** The lasting changes that a pop would undo, the deepest last. */
  private final List<Message> applied = new ArrayList<>();

  /** An edit that waits for depth 0, and then the edits and lasting changes sent after it. */
  private final List<Message> waiting = new ArrayList<>();

  private volatile boolean edited;
  private volatile boolean closed;
  private boolean draining;

  // How many variables were released, and that count as each id last was.
  private final AtomicLong releases = new AtomicLong();
  private long[] releasedAt = new long[0];

  Arrivals(Context context, Engine engine) {
    this.context = context;
    this.engine = engine;
    sorted = new SortedChanges(context, engine);
    int capacity = context.options.inboxCapacity;
    room = capacity == Integer.MAX_VALUE ? null : new Semaphore(capacity);
  }

  /** A message to fill in and send, once there is room for it. */
  Message blank() {
    if (room != null && !room.tryAcquire()) {
      awaitRoom(room);
    }
    return mailbox.blank();
  }

  void send(Message message) {
    FutureTask<?> edit = message.edit;
    if (edit != null) {
      edited = true;
    }
    message.releases = releases.get();
    mailbox.send(message);
    if (edit != null && closed) {
      edit.cancel(false);
    }
  }

  /**
   * Whether an edit was ever sent. Its sender may be waiting, so even a failed root must run it.
   */
  boolean hasEdits() {
    return edited;
  }

  /** Waits until there is something to drain, and returns whether there is. */
  boolean await(Duration patience) throws InterruptedException {
    return (engine.depth() == 0 && !waiting.isEmpty())
        || mailbox.await(TimeUnit.NANOSECONDS.convert(patience));
  }

  /** Applies what has arrived. An edit that propagates does not take the messages behind it. */
  void drain() {
    if (draining) {
      return;
    }
    draining = true;
    try {
      if (engine.depth() == 0) {
        drainAtRoot();
      } else {
        drainInLevel();
      }
    } finally {
      draining = false;
      arrived.clear();
      recycle();
    }
  }

  /** The changes to a variable that still wait must not reach the next one with its id. */
  void released(int variable) {
    releasedAt = LongArrays.grow(releasedAt, variable + 1);
    releasedAt[variable] = releases.incrementAndGet();
  }

  /** Makes the lasting changes again that a pop has undone. */
  void popped() {
    int kept = applied.size();
    while (kept > 0 && applied.get(kept - 1).depth > engine.depth()) {
      kept--;
    }
    if (kept < applied.size()) {
      batch.addAll(applied.subList(kept, applied.size()));
      applied.subList(kept, applied.size()).clear();
      applyBatch();
      recycle();
    }
  }

  /** Cancels the edits that will never run, and frees the senders that wait for room. */
  void close() {
    closed = true;
    mailbox.drain(waiting);
    for (Message message : waiting) {
      if (message.edit != null) {
        message.edit.cancel(false);
      }
    }
    waiting.clear();
    if (room != null) {
      room.release(Integer.MAX_VALUE - context.options.inboxCapacity);
    }
  }

  private void drainAtRoot() {
    arrived.addAll(waiting);
    waiting.clear();
    mailbox.drain(arrived);
    for (int i = 0; i < arrived.size(); i++) {
      Message message = arrived.get(i);
      FutureTask<?> edit = message.edit;
      if (edit == null) {
        batch.add(message);
      } else if (closed) {
        edit.cancel(false);
      } else {
        applyBatch();
        edit.run();
        message.edit = null;
        done.add(message);
      }
    }
    applyBatch();
  }

  private void drainInLevel() {
    mailbox.drain(arrived);
    for (int i = 0; i < arrived.size(); i++) {
      Message message = arrived.get(i);
      boolean waits = message.edit != null || (message.lasting && !waiting.isEmpty());
      (waits ? waiting : batch).add(message);
    }
    applyBatch();
  }

  private void dropStale() {
    int kept = 0;
    for (int i = 0; i < batch.size(); i++) {
      Message change = batch.get(i);
      if (change.variable < releasedAt.length && releasedAt[change.variable] > change.releases) {
        done.add(change);
      } else {
        batch.set(kept++, change);
      }
    }
    batch.subList(kept, batch.size()).clear();
  }

  private void applyBatch() {
    int depth = engine.depth();
    if (releasedAt.length > 0) {
      dropStale();
    }
    try {
      if (!batch.isEmpty() && !closed) {
        sorted.apply(batch);
      }
    } finally {
      for (int i = 0; i < batch.size(); i++) {
        Message change = batch.get(i);
        change.depth = depth;
        (change.lasting && depth > 0 ? applied : done).add(change);
      }
      batch.clear();
    }
  }

  private void recycle() {
    int count = done.size();
    mailbox.recycle(done);
    if (room != null) {
      room.release(count);
    }
  }

  private void awaitRoom(Semaphore permits) {
    long patience = TimeUnit.NANOSECONDS.convert(context.options.inboxPatience);
    boolean granted;
    try {
      granted = permits.tryAcquire(patience, TimeUnit.NANOSECONDS);
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new RejectedExecutionException("interrupted while the inbox was full", interruption);
    }

    if (!granted) {
      throw new RejectedExecutionException(
          "the inbox is full: it holds " + context.options.inboxCapacity + " messages");
    }
  }
}
