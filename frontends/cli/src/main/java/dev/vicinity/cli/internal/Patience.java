package dev.vicinity.cli.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Waits for the steps that cannot be told to stop, such as reading and building the model, until
 * the run is interrupted or a little past its time limit. A step that is given up on ends with the
 * process.
 */
final class Patience {
  /** Lets a small file be read, and its faults be reported, however short the limit. */
  private static final long LEAST_MILLIS = 400;

  /** Lets the solver stop by itself, and leaves most of a second to write the answer and exit. */
  private static final long GRACE_MILLIS = 200;

  /** Far more than small files need, even on a busy machine. */
  private static final long LONG_GRACE_MILLIS = 10_000;

  private static final long SMALL_BYTES = 1 << 20;
  private static final long POLL_MILLIS = 20;
  private static final long UNWATCHED_MILLIS = 1_000;

  private final Console console;
  private final long began = System.nanoTime();
  private final boolean small;
  private final boolean lenient;
  private final OutOfMemoryError choked = new OutOfMemoryError("little but garbage collection");
  private long dueMillis;
  private @Nullable HeapWatch heap;

  /**
   * Starts the clock.
   *
   * @param finishSmall whether small inputs are to be taken in whatever the limit or a signal says
   */
  Patience(Console console, long millisLeft, List<Path> inputs, boolean finishSmall) {
    this.console = console;
    dueMillis = millisLeft;
    small = areSmall(inputs);
    lenient = small && finishSmall;
  }

  /** Returns the step's result, or nothing if it came too late. Throws what the step throws. */
  <T> Optional<T> await(Callable<T> step) {
    return watch(step, null);
  }

  /**
   * Waits for the solver, which stops by itself, but on a large model only between passes that can
   * each be long. It is never given up on once it has an answer, nor on a small input.
   */
  <T> Optional<T> awaitSolver(Callable<T> solver, Progress progress) {
    return watch(solver, progress);
  }

  private <T> Optional<T> watch(Callable<T> step, @Nullable Progress solving) {
    FutureTask<T> task = new FutureTask<>(step);
    Thread thread = new Thread(task, "vicinity-step");
    thread.setDaemon(true);
    thread.start();
    try {
      // Waiting must allocate nothing, since the step may be filling the heap.
      for (thread.join(POLL_MILLIS); thread.isAlive(); thread.join(POLL_MILLIS)) {
        long waited = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began);
        if (givesUp(waited, solving)) {
          return Optional.empty();
        }
        if (isChoked(waited) && (solving == null || !solving.hasAnswer())) {
          throw choked;
        }
      }
      return Optional.of(task.get());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  /** A short run never loads the watch. */
  private boolean isChoked(long waited) {
    if (heap == null && waited > UNWATCHED_MILLIS) {
      try {
        heap = HeapWatch.ofProcess(waited);
      } catch (OutOfMemoryError | LinkageError expected) {
        // The step has filled the heap, and is the one to report it.
      }
    }
    return heap != null && heap.isChoked(waited);
  }

  private boolean givesUp(long waited, @Nullable Progress solving) {
    boolean interrupted = console.interrupted().getAsBoolean();
    dueMillis = interrupted ? Math.min(dueMillis, waited) : dueMillis;
    boolean late =
        waited > LEAST_MILLIS && waited - (lenient ? LONG_GRACE_MILLIS : GRACE_MILLIS) > dueMillis;
    return solving == null
        ? late || (interrupted && !lenient)
        : late && !small && !solving.hasAnswer();
  }

  /** A pipe is never small, since it may stall. A missing file is, so that it is reported. */
  private static boolean areSmall(List<Path> inputs) {
    long bytes = 0;
    for (Path input : inputs) {
      File file = input.toFile();
      if (file.exists() && !file.isFile()) {
        return false;
      }
      bytes += file.length();
    }
    return bytes <= SMALL_BYTES;
  }
}
