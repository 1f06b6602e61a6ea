package dev.vicinity.parallel.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicBoolean;
import org.agrona.concurrent.IdleStrategy;
import org.agrona.concurrent.NoOpIdleStrategy;
import org.jetbrains.lincheck.Lincheck;
import org.junit.jupiter.api.Test;

/**
 * Lincheck tries many interleavings of the caller and a pool thread, from one phase to the next.
 * Its model is sequentially consistent, so this checks the protocol and not the memory fences.
 */
class HandOverTest {
  private static final int INTERLEAVINGS = Integer.getInteger("vicinity.interleavings", 30);
  private static final int JOBS = 3;

  /** Gives each task a thread that Lincheck can schedule. */
  private static final class Threads extends ForkJoinPool {
    final List<Thread> started = new ArrayList<>();

    @Override
    public void execute(ForkJoinTask<?> task) {
      Thread thread = new Thread(((Dispatcher.Recruit) task)::exec);
      started.add(thread);
      thread.start();
    }
  }

  @Test
  void eachPhaseSeesAllOfTheLastAndNoJobOutlivesIts() {
    Lincheck.runConcurrentTest(INTERLEAVINGS, () -> twoPhases(JOBS));
  }

  @Test
  void theFirstRefusalDecidesAndDoesNotReachTheNextPhase() {
    Lincheck.runConcurrentTest(INTERLEAVINGS, () -> twoPhases(1));
  }

  /** Makes the pool's thread be in a job while the caller ends the first one, as few runs would. */
  private static Job overlapping(Job phase) {
    AtomicBoolean joined = new AtomicBoolean();
    AtomicBoolean firstDone = new AtomicBoolean();
    return (job, worker) -> {
      if (worker > 0) {
        joined.set(true);
      }
      AtomicBoolean awaited = job == 0 ? joined : firstDone;
      while (!awaited.get()) {
        Thread.onSpinWait();
      }
      boolean accepted = phase.run(job, worker);
      firstDone.set(true);
      return accepted;
    };
  }

  /** The jobs of the first phase refuse from a number on. */
  private static void twoPhases(int refusing) {
    Threads pool = new Threads();
    int[] written = new int[JOBS];
    int[] read = new int[JOBS];
    int[] after = new int[JOBS];
    IdleStrategy spin = NoOpIdleStrategy.INSTANCE;
    try (Dispatcher dispatcher = new Dispatcher(2, pool, spin, spin)) {
      Job writing = (job, worker) -> ++written[job] == 1 && job < refusing;
      int refused = dispatcher.run(JOBS, overlapping(writing), false);
      System.arraycopy(written, 0, after, 0, JOBS);
      assertEquals(refusing, refused);
      Job reading =
          (job, worker) -> {
            read[job] += 1 + written[JOBS - 1 - job];
            return true;
          };
      assertEquals(JOBS, dispatcher.run(JOBS, overlapping(reading), false));
      for (int job = 0; job < JOBS; job++) {
        assertTrue(job > refusing ? after[job] <= 1 : after[job] == 1);
        assertEquals(1 + after[job], read[JOBS - 1 - job]);
      }
    }
    for (Thread thread : pool.started) {
      try {
        thread.join();
      } catch (InterruptedException interrupted) {
        throw new AssertionError(interrupted);
      }
    }
    assertArrayEquals(after, written);
  }
}
