package dev.vicinity.cli.internal;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/**
 * Waits for the steps that cannot be told to stop, reading and building the model, until the run is
 * interrupted or a little past its time limit. A step that is given up on ends with the process.
 */
final class Patience {
  /** Lets a small file be read, and its faults be reported, however short the limit. */
  private static final long GRACE_MILLIS = 400;

  private static final long POLL_MILLIS = 20;

  private final Console console;
  private final long began = System.nanoTime();
  private final long millisLeft;

  Patience(Console console, long millisLeft) {
    this.console = console;
    this.millisLeft = millisLeft;
  }

  /** Returns the step's result, or nothing if it came too late. Throws what the step throws. */
  <T> Optional<T> await(Callable<T> step) {
    FutureTask<T> task = new FutureTask<>(step);
    Thread thread = new Thread(task, "vicinity-input");
    thread.setDaemon(true);
    thread.start();
    try {
      // Waiting must allocate nothing, since the step may be filling the heap.
      for (thread.join(POLL_MILLIS); thread.isAlive(); thread.join(POLL_MILLIS)) {
        long waited = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began);
        if (console.interrupted().getAsBoolean() || waited - GRACE_MILLIS > millisLeft) {
          return Optional.empty();
        }
      }
      return Optional.of(task.get());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }
}
