package dev.vicinity.engine;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Takes changes from any number of threads. The next {@link Engine#propagate} applies all that have
 * arrived, at the level it is then on, and filters them as one wave. The order of their arrival
 * does not affect the result. While the engine has failed or stopped, they wait for the pop, except
 * at the root of a live engine.
 *
 * <p>Sending never blocks, unless the inbox is {@linkplain EngineOptions#withInboxCapacity
 * bounded}.
 */
public final class Inbox {
  private final Context context;
  private final Engine engine;

  /** The engine's own inbox, if this is its lasting view. */
  private final @Nullable Inbox plain;

  /** Made by the first message, since most engines get none. */
  private volatile @Nullable Arrivals arrivals;

  private boolean closed;

  Inbox(Context context, Engine engine, @Nullable Inbox plain) {
    this.context = context;
    this.engine = engine;
    this.plain = plain;
  }

  /** Removes every value less than the given one. */
  public void removeBelow(int variable, long value) {
    send(variable, value, Long.MAX_VALUE, true);
  }

  /** Removes every value greater than the given one. */
  public void removeAbove(int variable, long value) {
    send(variable, Long.MIN_VALUE, value, true);
  }

  /** Removes every value but the given one. */
  public void fix(int variable, long value) {
    send(variable, value, value, true);
  }

  /** Removes one value. */
  public void remove(int variable, long value) {
    send(variable, value, value, false);
  }

  /**
   * The same inbox, for changes that outlive a pop. One that is applied inside a level is made
   * again by each pop, down to depth 0. One that was sent after a waiting edit waits with it.
   */
  public Inbox lasting() {
    return plain == null ? new Inbox(context, engine, this) : this;
  }

  /**
   * Has the engine's thread make any calls on the engine, such as adding an item or retracting a
   * change. The next {@link Engine#propagate} at depth 0 runs the edits in the order they arrived,
   * each after the changes sent before it, and then filters once for them all.
   *
   * @return what the edit returns or throws. It can be cancelled until it starts, and is if the
   *     engine is closed first
   */
  public <T extends @Nullable Object> Future<T> submit(Function<? super Engine, ? extends T> edit) {
    Objects.requireNonNull(edit, "edit");
    FutureTask<T> task = new Edit<>(() -> run(edit));
    Arrivals queue = open();
    Message message = queue.blank();
    message.edit = task;
    queue.send(message);
    return task;
  }

  /**
   * Lets the engine's own thread sleep until a message arrives.
   *
   * @return false if none came in time
   */
  public boolean await(Duration patience) throws InterruptedException {
    return open().await(patience);
  }

  /** Applies what has arrived, if the engine is in a state to take it. */
  void drain(boolean consistent) {
    Arrivals queue = arrivals;
    if (queue != null
        && (consistent || (engine.depth() == 0 && (engine.isLive() || queue.hasEdits())))) {
      queue.drain();
    }
  }

  void released(int variable) {
    Arrivals queue = arrivals;
    if (queue != null) {
      queue.released(variable);
    }
  }

  void popped() {
    Arrivals queue = arrivals;
    if (queue != null) {
      queue.popped();
    }
  }

  synchronized void close() {
    Arrivals queue = arrivals;
    if (queue != null && !closed) {
      queue.close();
    }
    closed = true;
  }

  /** A level that an edit leaves open would swallow the messages behind it. */
  private <T extends @Nullable Object> T run(Function<? super Engine, ? extends T> edit) {
    try {
      T result = edit.apply(engine);
      if (engine.depth() > 0) {
        throw new IllegalStateException("an edit must pop each level that it pushes");
      }
      return result;
    } finally {
      while (engine.depth() > 0) {
        engine.pop();
      }
    }
  }

  private void send(int variable, long from, long to, boolean keep) {
    context.domains.requireGiven(variable);
    Arrivals queue = open();
    Message change = queue.blank();
    change.variable = variable;
    change.from = from;
    change.to = to;
    change.keep = keep;
    change.lasting = plain != null;
    queue.send(change);
  }

  private Arrivals open() {
    Arrivals queue = arrivals;
    return queue != null ? queue : plain != null ? plain.open() : create();
  }

  private synchronized Arrivals create() {
    Arrivals queue = arrivals;
    if (queue == null) {
      queue = new Arrivals(context, engine);
      if (closed) {
        queue.close();
      }
      arrivals = queue;
    }
    return queue;
  }
}
