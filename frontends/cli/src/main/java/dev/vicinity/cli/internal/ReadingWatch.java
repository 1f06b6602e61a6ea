package dev.vicinity.cli.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Ends the reading of a batch's file at its time limit, on an interruption, or in a choked heap.
 * The process goes on afterwards, so a reader cannot be left running as {@link Patience} leaves it.
 */
final class ReadingWatch implements Runnable {
  /** The first blocks are always read, so that a small file's faults show under any limit. */
  private static final int FREE_BLOCKS = 16;

  private final long began;
  private final long limitMillis;
  private final BooleanSupplier interrupted;
  private int blocks;
  private boolean stopped;
  private @Nullable HeapWatch heap;

  ReadingWatch(long beganNanos, long limitMillis, BooleanSupplier interrupted) {
    began = beganNanos;
    this.limitMillis = limitMillis;
    this.interrupted = interrupted;
  }

  @Override
  public void run() {
    if (++blocks <= FREE_BLOCKS) {
      return;
    }
    long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began);
    if (millis > limitMillis || interrupted.getAsBoolean()) {
      stopped = true;
      throw new CancellationException();
    }
    heap = heap == null ? HeapWatch.ofProcess(millis) : heap;
    if (heap.isChoked(millis)) {
      throw new OutOfMemoryError("little but garbage collection");
    }
  }

  /** Tells a stop from a fault, since a parser may wrap what {@link #run} throws. */
  boolean hasStopped() {
    return stopped;
  }
}
