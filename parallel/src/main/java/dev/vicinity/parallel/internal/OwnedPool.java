package dev.vicinity.parallel.internal;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A pool that starts on first use and leaves no thread behind. Owned by one thread. */
public final class OwnedPool {
  private final int threads;
  private final Queue<Thread> started = new ConcurrentLinkedQueue<>();
  private @Nullable ForkJoinPool pool;

  /** Starts no thread yet. */
  public OwnedPool(int threads) {
    this.threads = threads;
  }

  /** Each thread takes its own tasks oldest first, so that none waits behind newer ones. */
  public ForkJoinPool get() {
    if (pool == null) {
      pool = new ForkJoinPool(threads, this::newThread, null, true);
    }
    return pool;
  }

  /** Ends the threads, and waits for them. */
  public void close() {
    if (pool == null) {
      return;
    }
    pool.shutdownNow();
    // A caller that stopped for an interrupt still waits, and keeps its flag.
    boolean interrupted = Thread.interrupted();
    try {
      pool.awaitTermination(1, TimeUnit.MINUTES);
      for (Thread thread : started) {
        thread.join();
      }
    } catch (InterruptedException again) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private ForkJoinWorkerThread newThread(ForkJoinPool owner) {
    ForkJoinWorkerThread thread = ForkJoinPool.defaultForkJoinWorkerThreadFactory.newThread(owner);
    thread.setName("vicinity-worker");
    started.removeIf(old -> old.getState() == Thread.State.TERMINATED);
    started.add(thread);
    return thread;
  }
}
