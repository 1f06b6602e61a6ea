package dev.vicinity.parallel.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import java.util.Set;
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class DispatcherTest {
  @Test
  void everyJobBeforeTheFirstRefusalRunsOnceOnAWorkerOfItsOwn() {
    for (int threads : new int[] {1, 2, 8}) {
      try (Dispatcher dispatcher = new Dispatcher(threads, null)) {
        for (int seed = 0; seed < 400; seed++) {
          Random random = new Random(seed);
          int count = random.nextInt(2000);
          int first = random.nextInt(2 * count + 1);
          AtomicIntegerArray runs = new AtomicIntegerArray(count);
          AtomicIntegerArray busy = new AtomicIntegerArray(threads);
          Job job =
              (number, worker) -> {
                assertEquals(1, busy.incrementAndGet(worker));
                runs.incrementAndGet(number);
                busy.decrementAndGet(worker);
                return number < first || (number - first) % 7 != 0;
              };
          int refused = dispatcher.run(count, job, seed % 2 == 0);
          assertEquals(Math.min(first, count), refused, "seed " + seed);
          for (int number = 0; number < refused; number++) {
            assertEquals(1, runs.get(number), "seed " + seed);
          }
        }
      }
    }
  }

  @Test
  void anExceptionCountsOnlyIfNoEarlierJobRefused() {
    try (Dispatcher dispatcher = new Dispatcher(4, null)) {
      Job throwsFromFive =
          (number, worker) -> {
            if (number >= 5) {
              throw new IllegalStateException("job " + number);
            }
            return true;
          };
      Job refusesFirst = (number, worker) -> number != 4 && throwsFromFive.run(number, worker);
      for (int round = 0; round < 200; round++) {
        assertEquals(
            "job 5",
            assertThrows(
                    IllegalStateException.class, () -> dispatcher.run(64, throwsFromFive, true))
                .getMessage());
        assertEquals(4, dispatcher.run(64, refusesFirst, true));
      }
    }
  }

  @Test
  void jobsRunAtTheSameTimeAndCloseLeavesNoThread() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    CyclicBarrier together = new CyclicBarrier(2);
    try (Dispatcher dispatcher = new Dispatcher(2, null)) {
      Job meet =
          (number, worker) -> {
            threads.add(Thread.currentThread());
            try {
              return together.await() >= 0;
            } catch (InterruptedException | BrokenBarrierException e) {
              throw new AssertionError(e);
            }
          };
      Job slowThenMeet =
          (number, worker) -> {
            // The pool starts only once the caller has worked alone for a while.
            for (long began = System.nanoTime(); System.nanoTime() - began < 5_000_000; ) {
              Thread.onSpinWait();
            }
            return number == 0 || meet.run(number, worker);
          };
      assertEquals(3, dispatcher.run(3, slowThenMeet, false));
    }
    threads.remove(Thread.currentThread());
    assertEquals(1, threads.size());
    assertFalse(threads.iterator().next().isAlive());
  }

  @Test
  void aBusyOrClosedSharedPoolDoesNotBlockTheCaller() {
    ForkJoinPool pool = new ForkJoinPool(1);
    CountDownLatch release = new CountDownLatch(1);
    pool.submit(
        () -> {
          release.await();
          return null;
        });
    assertEquals(9, new Dispatcher(3, pool).run(9, (number, worker) -> true, true));
    release.countDown();
    pool.shutdown();
    assertEquals(9, new Dispatcher(3, pool).run(9, (number, worker) -> true, true));
  }
}
