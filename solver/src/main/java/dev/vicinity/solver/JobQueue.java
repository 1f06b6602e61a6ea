package dev.vicinity.solver;

import dev.vicinity.parallel.internal.OwnedPool;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Admits a batch's jobs to one pool, no more than there are threads or memory for. A running solve
 * offers its parallel work to the same pool, where a thread finds it only if it has no job.
 *
 * <p>The thread that ends a job admits the next, and so finds it in its own queue before it looks
 * for work to steal. All state is guarded by this object's monitor.
 */
final class JobQueue {
  private final Iterator<? extends BatchJob> jobs;
  private final long memory;
  private final BiFunction<Model, SolveOptions, Result> solver;
  private final OwnedPool threads;
  private final ForkJoinPool pool;
  private final SolveOptions options;
  private final Deque<Attempt> waiting = new ArrayDeque<>();
  private volatile boolean interrupted;
  private int running;
  private long reserved;
  private long admitted;
  private boolean exclusive;
  private boolean broken;
  private @Nullable Throwable failure;

  JobQueue(
      Iterator<? extends BatchJob> jobs,
      SolveOptions given,
      long memory,
      BiFunction<Model, SolveOptions, Result> solver) {
    this.jobs = jobs;
    this.memory = memory;
    this.solver = solver;
    threads = new OwnedPool(given.fields.threads);
    pool = threads.get();
    options =
        given
            .withPool(pool)
            .withCancellation(() -> interrupted || given.fields.cancelled.getAsBoolean());
  }

  void run() {
    interrupted = Thread.interrupted();
    Throwable first = awaitJobs();
    threads.close();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (first != null) {
      throw first instanceof CompletionException wrapped ? wrapped : new CompletionException(first);
    }
  }

  private synchronized @Nullable Throwable awaitJobs() {
    admit();
    while (running > 0) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    return failure;
  }

  private void admit() {
    try {
      while (!broken && !exclusive && running < options.fields.threads && hasWaiting()) {
        Attempt next = waiting.element();
        if (running > 0 && (next.exclusive || next.bytes > memory - reserved)) {
          return;
        }
        pool.execute(waiting.remove());
        next.company = running > 0;
        next.number = ++admitted;
        running++;
        reserved += next.bytes;
        exclusive = next.exclusive;
      }
    } catch (Throwable e) {
      broken = true;
      fail(e);
    }
  }

  private boolean hasWaiting() {
    if (options.fields.cancelled.getAsBoolean()) {
      return false;
    }
    if (waiting.isEmpty() && jobs.hasNext()) {
      waiting.add(new Attempt(jobs.next()));
    }
    return !waiting.isEmpty();
  }

  private synchronized void fail(Throwable cause) {
    failure = failure == null ? cause : failure;
  }

  /** The heap may have been filled by another job, so a failure counts only when alone. */
  private boolean deservesRetry(Attempt attempt, Throwable cause) {
    boolean full =
        cause instanceof OutOfMemoryError || cause.getCause() instanceof OutOfMemoryError;
    return full && hadCompany(attempt);
  }

  private synchronized boolean hadCompany(Attempt attempt) {
    return attempt.company || attempt.number < admitted;
  }

  private synchronized void end(Attempt attempt, boolean again) {
    running--;
    reserved -= attempt.bytes;
    exclusive = false;
    notifyAll();
    if (again) {
      attempt.exclusive = true;
      waiting.addFirst(attempt);
    }
    admit();
  }

  private Result solve(Model model, long began) {
    long limit = options.fields.timeLimitNanos;
    long left = limit == Long.MAX_VALUE ? limit : Math.max(0, limit - (System.nanoTime() - began));
    return solver.apply(model, options.withTimeLimit(Duration.ofNanos(left)));
  }

  /** A job on its way through the pool. */
  private final class Attempt implements Runnable {
    final BatchJob job;
    final long bytes;
    boolean exclusive;
    boolean company;
    long number;

    Attempt(BatchJob job) {
      this.job = job;
      bytes = Math.max(0, job.bytes());
    }

    @Override
    public void run() {
      long began = System.nanoTime();
      boolean again = false;
      try {
        job.run(model -> solve(model, began));
      } catch (Throwable cause) {
        again = deservesRetry(this, cause);
        if (!again) {
          report(cause);
        }
      } finally {
        // A flag that one job leaves set must not stop the next on this thread.
        Thread.interrupted();
        end(this, again);
      }
    }

    private void report(Throwable cause) {
      try {
        job.onFailure(cause);
      } catch (Throwable passedOn) {
        fail(passedOn);
      }
    }
  }
}
