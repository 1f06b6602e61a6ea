package dev.vicinity.parallel.internal;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import org.agrona.LangUtil;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.IdleStrategy;
import org.agrona.concurrent.YieldingIdleStrategy;
import org.jspecify.annotations.Nullable;

/**
 * Runs batches of numbered jobs on the calling thread and a {@link ForkJoinPool}, with the outcome
 * that running them in order would have: the first job to refuse or throw decides.
 *
 * <p>The caller is worker 0 and never depends on the pool, so a busy pool cannot block it. Each
 * worker starts on its own stretch of the jobs and then steals from the others', so that batches
 * over the same data find it in the same core's cache. A batch allocates nothing. One thread at a
 * time may call this class.
 */
public final class Dispatcher implements AutoCloseable {
  private static final int CLOSED = Integer.MIN_VALUE;
  private static final int CLAIMS_PER_WORKER = 32;
  private static final Job NO_JOB = (number, worker) -> true;

  /** Waking a parked thread costs about this much, so a recruit waits as long for more work. */
  private static final long LINGER_NANOS = 50_000;

  /**
   * A thread of its own pool waits out the caller's serial steps too. One that parks in each looks
   * idle to the scheduler, which may then wake it on the caller's core.
   */
  private static final long OWN_LINGER_NANOS = 2_000_000;

  /**
   * It also looks for work at least so many times. One that was woken on the caller's core hardly
   * runs, and must stay runnable until the scheduler moves it.
   */
  private static final int OWN_LOOKS = 8;

  /** The longs in two cache lines. */
  private static final int SPACING = 16;

  private static final long INSIST_NANOS = 2_000_000;

  /**
   * Starting and ending a pool costs up to a millisecond, so the caller first works alone for four
   * times that. Small problems then start no thread.
   */
  private static final long ALONE_NANOS = 4_000_000;

  private final int threads;
  private final Recruit[] recruits;
  private final OwnedPool ownPool;
  private final @Nullable ForkJoinPool sharedPool;
  private final IdleStrategy waiting;
  private final IdleStrategy lingering;

  /** How many recruits are in the batch, plus {@link #CLOSED} when no more may enter. */
  private final AtomicInteger inside = new AtomicInteger(CLOSED);

  /** For each stretch, its next job. */
  private final AtomicLongArray cursors;

  private volatile boolean closed;
  private final AtomicInteger batches = new AtomicInteger();
  private final AtomicInteger firstRefusal = new AtomicInteger();

  // Published to recruits by the write that opens the batch.
  private Job job = NO_JOB;
  private int size;
  private int stretches;
  private int grain = 1;
  private @Nullable Throwable thrown;
  private long nanosAlone;

  /**
   * Starts no thread until a batch needs one.
   *
   * @param sharedPool a pool that the caller owns, or null for one that lives until {@link #close}
   */
  public Dispatcher(int threads, @Nullable ForkJoinPool sharedPool) {
    this(
        threads,
        sharedPool,
        new BackoffIdleStrategy(4_000, 200, 1_000, 100_000),
        YieldingIdleStrategy.INSTANCE);
  }

  /** Takes how the caller waits for the recruits, and how they all wait for the next batch. */
  Dispatcher(
      int threads,
      @Nullable ForkJoinPool sharedPool,
      IdleStrategy waiting,
      IdleStrategy lingering) {
    this.waiting = waiting;
    this.lingering = lingering;
    this.threads = threads;
    this.sharedPool = sharedPool;
    cursors = new AtomicLongArray(SPACING * threads);
    ownPool = new OwnedPool(threads - 1);
    recruits = new Recruit[threads - 1];
    for (int worker = 1; worker < threads; worker++) {
      recruits[worker - 1] = new Recruit(worker);
    }
  }

  /** Runs jobs in order on the caller. Returns the first that refused, or the count if none did. */
  public static int runInline(int count, Job job) {
    int number = 0;
    while (number < count && job.run(number, 0)) {
      number++;
    }
    return number;
  }

  /**
   * Runs jobs in parallel, and returns once none is running. All jobs before the returned number
   * have run and accepted; later ones may or may not have run.
   *
   * @param insist whether to leave the pool time to take the first jobs, however small they are
   * @return the first job that refused, or the count if none did
   */
  public int run(int count, Job job, boolean insist) {
    if (threads == 1 || count == 0) {
      return runInline(count, job);
    }
    this.job = job;
    grain = Math.max(1, count / (threads * CLAIMS_PER_WORKER));
    size = count;
    stretches = Math.min(threads, count);
    for (int stretch = 0; stretch < stretches; stretch++) {
      cursors.set(SPACING * stretch, start(stretch));
    }
    firstRefusal.set(count);
    batches.incrementAndGet();
    inside.set(0);
    try {
      if (insist || sharedPool != null || !finishesAlone()) {
        recruit(Math.min(recruits.length, count));
      }
      long start = insist ? System.nanoTime() : 0;
      while (insist && isUntouched() && System.nanoTime() - start < INSIST_NANOS) {
        YieldingIdleStrategy.INSTANCE.idle();
      }
      work(0);
    } finally {
      inside.addAndGet(CLOSED);
      waiting.reset();
      while (inside.get() != CLOSED) {
        waiting.idle();
      }
    }
    Throwable failure = thrown;
    thrown = null;
    if (failure != null) {
      LangUtil.rethrowUnchecked(failure);
    }
    return firstRefusal.get();
  }

  /** Ends the threads that this dispatcher started, and waits for them. */
  @Override
  public void close() {
    closed = true;
    // A recruit may stay queued in a busy shared pool, and must not keep the jobs' data alive.
    job = NO_JOB;
    ownPool.close();
  }

  private void recruit(int wanted) {
    ForkJoinPool pool = sharedPool == null ? ownPool.get() : sharedPool;
    for (int i = 0; i < wanted; i++) {
      Recruit recruit = recruits[i];
      if (!recruit.called.get() && recruit.called.compareAndSet(false, true)) {
        try {
          pool.execute(recruit);
        } catch (RejectedExecutionException shutDown) {
          // The caller does all the work itself, with the same result.
          recruit.called.set(false);
          return;
        }
      }
    }
  }

  private boolean finishesAlone() {
    int stretch = 0;
    while (stretch < stretches && nanosAlone < ALONE_NANOS) {
      long began = System.nanoTime();
      stretch += claim(0, stretch, 1) ? 0 : 1;
      nanosAlone += System.nanoTime() - began;
    }
    return stretch == stretches;
  }

  private boolean isUntouched() {
    return cursors.get(SPACING * (1 % stretches)) == start(1 % stretches);
  }

  private long start(int stretch) {
    return (long) size * stretch / stretches;
  }

  private void work(int worker) {
    for (int done = 0; done < stretches; ) {
      done += claim(worker, (worker + done) % stretches, grain) ? 0 : 1;
    }
  }

  /** Runs the next few jobs of a stretch, and returns false if none was left. */
  private boolean claim(int worker, int stretch, int few) {
    long from = cursors.getAndAdd(SPACING * stretch, few);
    long to = Math.min(from + few, start(stretch + 1));
    for (long number = from; number < to && number < firstRefusal.get(); number++) {
      try {
        if (!job.run((int) number, worker)) {
          refuse((int) number, null);
        }
      } catch (Throwable failure) {
        refuse((int) number, failure);
      }
    }
    return from < Math.min(to, firstRefusal.get());
  }

  private synchronized void refuse(int number, @Nullable Throwable failure) {
    if (number < firstRefusal.get()) {
      firstRefusal.set(number);
      thrown = failure;
    }
  }

  /** A pool task that joins whichever batch is open. It never completes, so it can be reused. */
  @SuppressWarnings("serial")
  final class Recruit extends ForkJoinTask<@Nullable Void> {
    private final AtomicBoolean called = new AtomicBoolean();
    private final int worker;
    private int joined;

    Recruit(int worker) {
      this.worker = worker;
    }

    @Override
    protected boolean exec() {
      long linger = sharedPool == null ? OWN_LINGER_NANOS : LINGER_NANOS;
      long longestGap = sharedPool == null ? OWN_LINGER_NANOS / OWN_LOOKS : LINGER_NANOS;
      long idle = 0;
      do {
        int present = inside.get();
        if (present >= 0 && batches.get() != joined && inside.compareAndSet(present, present + 1)) {
          try {
            joined = batches.get();
            work(worker);
          } finally {
            inside.decrementAndGet();
          }
          idle = 0;
        } else {
          long began = System.nanoTime();
          lingering.idle();
          idle += Math.min(longestGap, System.nanoTime() - began);
        }
      } while (!closed && idle < linger);
      called.set(false);
      return false;
    }

    @Override
    public @Nullable Void getRawResult() {
      return null;
    }

    @Override
    protected void setRawResult(@Nullable Void value) {}
  }
}
